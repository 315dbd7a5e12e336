package io.solveq.modeling.internal.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** One file of an instance, as it was sent. An inline instance is the file {@link #INLINE}. */
public record InputFile(String name, long size, Source source) {
  public static final String INLINE = "instance.json";

  /** Opens the content from its start, any number of times. */
  @FunctionalInterface
  public interface Source {
    InputStream open() throws IOException;
  }

  public static InputFile of(String name, byte[] content) {
    return new InputFile(name, content.length, () -> new ByteArrayInputStream(content));
  }

  public static InputFile of(String name, Path path) throws IOException {
    return new InputFile(name, Files.size(path), () -> Files.newInputStream(path));
  }
}
