package io.solveq.client.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A file to send. Its content can be read any number of times. */
public record FilePart(String name, BodyPublisher content) {
  public static List<FilePart> all(Path... files) {
    return Stream.of(files).map(FilePart::of).toList();
  }

  private static FilePart of(Path file) {
    try {
      if (!Files.isRegularFile(file)) {
        throw new NoSuchFileException(file.toString());
      }
      return new FilePart(file.getFileName().toString(), BodyPublishers.ofFile(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
