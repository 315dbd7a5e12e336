package io.solveq.cli.serve;

import io.solveq.cli.terminal.Screen;
import io.solveq.common.internal.versions.JarFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Shows what the API logs about the plugin folder, so that an author sees each build arrive. */
final class PluginNews implements Runnable {
  private final Path log;
  private long read;

  /** From the log's present end. */
  PluginNews(Path log) {
    this.log = log;
    read = log.toFile().length();
  }

  @Override
  public void run() {
    try (InputStream in = Files.newInputStream(log)) {
      // A log that has grown large is replaced at the start.
      read = Files.size(log) < read ? 0 : read;
      in.skipNBytes(read);
      byte[] more = in.readAllBytes();
      int whole = new String(more, StandardCharsets.ISO_8859_1).lastIndexOf('\n') + 1;
      read += whole;
      new String(more, 0, whole, StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.contains(JarFolder.NEWS))
          .forEach(line -> Screen.ERR.line(line.substring(line.indexOf(JarFolder.NEWS))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
