package io.solveq.common.internal.versions;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file of a model on this machine, with the SHA-256 that it must have. */
public record ModelFile(String name, String hash, String path) {
  public static ModelFile of(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new ModelFile(
          String.valueOf(file.getFileName()),
          Sha256.of(in, OutputStream.nullOutputStream()),
          file.toAbsolutePath().toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Throws {@link UnusableVersion}, after the copy, if the content is not what it should be. */
  public void copyTo(OutputStream out) throws IOException {
    try (InputStream in = Files.newInputStream(Path.of(path))) {
      if (!Sha256.of(in, out).equals(hash)) {
        throw new UnusableVersion(name + " has changed since its digest was taken. Try again");
      }
    }
  }
}
