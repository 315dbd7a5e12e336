package io.solveq.common.internal.pipe;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/**
 * A note, in a solver process's folder, of the back end that is at work. The parent reads it after
 * a crash. It is a file since a report for each change would wake the parent.
 */
public final class RunningSolver {
  private static final String FILE = "running-solver";
  private static final int LENGTH = 32;

  private final MappedByteBuffer note;

  public RunningSolver(Path folder) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve(FILE).toFile(), "rw")) {
      note = file.getChannel().map(FileChannel.MapMode.READ_WRITE, 0, LENGTH);
    }
  }

  /** An empty name says that no back end is at work. */
  public synchronized void set(String solver) {
    note.put(0, Arrays.copyOf(solver.getBytes(StandardCharsets.UTF_8), LENGTH));
  }

  static Optional<String> read(Path folder) {
    try {
      return Optional.of(Files.readString(folder.resolve(FILE)).trim()).filter(s -> !s.isEmpty());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
