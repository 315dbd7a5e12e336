package io.solveq.modeling.internal.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One file of an instance, as it was sent. An inline instance is the file {@link #INLINE}.
 *
 * @param encoding of its text, as {@link EncodingNames#canonical} spells it; null to detect it
 */
public record InputFile(String name, long size, Source source, @Nullable String encoding) {
  public static final String INLINE = "instance.json";

  public InputFile(String name, long size, Source source) {
    this(name, size, source, null);
  }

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

  /**
   * This file, to be read in the named encoding, as is whatever is unpacked from it. Only a
   * byte-order mark counts for more. Null leaves the encoding to be detected.
   *
   * @throws BadInput if no encoding has this name
   */
  public InputFile withEncoding(@Nullable String encoding) {
    return new InputFile(
        name, size, source, encoding == null ? null : EncodingNames.canonical(encoding));
  }

  /** Whether a job of release 0.1.0 stored it, so that it must give the names that it gave then. */
  public boolean isReadAsFirstRelease() {
    return EncodingNames.FIRST_RELEASE.equals(encoding);
  }
}
