package io.solveq.cli.stack;

import io.solveq.common.internal.settings.WorkFolder;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** All that a stack keeps on disk. One stack at a time holds it. */
final class DataFolder implements AutoCloseable {
  private static final String LOCK = "solveq.lock";
  private static final long LARGEST_LOG = 10 << 20;

  private final Path root;
  private final FileChannel lock;

  private DataFolder(Path root, FileChannel lock) {
    this.root = root;
    this.lock = lock;
  }

  static DataFolder open(Path folder) {
    Path root = folder.toAbsolutePath().normalize();
    try {
      refuseIfForeign(Files.createDirectories(root));
      DataFolder data = new DataFolder(root, lock(root));
      createPrivate(root.resolve("logs"));
      createPrivate(root.resolve("run"));
      data.endLeftovers();
      WorkFolder.delete(root.resolve("work"));
      createPrivate(root.resolve("work"));
      return data;
    } catch (IOException e) {
      throw new StackException("cannot use " + root + " as the data folder", e);
    }
  }

  static Path createPrivate(Path folder) throws IOException {
    Files.createDirectories(folder);
    return Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
  }

  Path resolve(String name) {
    return root.resolve(name);
  }

  Path log(String part) {
    return root.resolve("logs/" + part + ".log");
  }

  void rotateLog(String part) throws IOException {
    Path log = log(part);
    if (Files.exists(log) && Files.size(log) > LARGEST_LOG) {
      Files.move(log, root.resolve("logs/" + part + ".log.1"), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** The start time is kept with the id, since ids are used again. */
  void remember(String part, ProcessHandle process) throws IOException {
    Files.writeString(root.resolve("run/" + part + ".pid"), identity(process));
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new StackException("cannot release " + root, e);
    }
  }

  private static void refuseIfForeign(Path root) throws IOException {
    try (Stream<Path> files = Files.list(root)) {
      if (!Files.exists(root.resolve(LOCK)) && files.anyMatch(f -> !f.endsWith("lost+found"))) {
        throw new StackException(
            root + " holds files that are not Solveq's; give --data a new or empty folder");
      }
    }
  }

  private static FileChannel lock(Path root) throws IOException {
    FileChannel channel =
        FileChannel.open(root.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    String inUse = root + " is in use by another stack; stop that one, or choose another --data";
    try {
      if (channel.tryLock() != null) {
        return channel;
      }
    } catch (OverlappingFileLockException e) {
      throw new StackException(inUse);
    }
    channel.close();
    throw new StackException(inUse);
  }

  /** Ends what a killed stack left running. Postgres recovers from this as from any crash. */
  private void endLeftovers() throws IOException {
    List<ProcessHandle> leftovers = new ArrayList<>();
    try (Stream<Path> files = Files.list(root.resolve("run"))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".pid")).toList()) {
        String identity = Files.readString(file);
        ProcessHandle.allProcesses()
            .filter(p -> identity.startsWith(p.pid() + " ") && identity.equals(identity(p)))
            .forEach(p -> leftovers.addAll(Processes.withDescendants(p)));
        Files.delete(file);
      }
    }
    Processes.kill(leftovers);
  }

  private static String identity(ProcessHandle process) {
    return process.pid() + " " + process.info().startInstant().map(Instant::toString).orElse("");
  }
}
