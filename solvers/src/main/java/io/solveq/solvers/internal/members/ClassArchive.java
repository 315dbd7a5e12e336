package io.solveq.solvers.internal.members;

import io.solveq.common.internal.Chores;
import io.solveq.common.internal.pipe.SolverProcess;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Loading classes is most of a member's start, so they are archived once for each build. The
 * archive lies beside the native libraries, which only we can write to.
 */
final class ClassArchive {
  private final SolverProcess.Launch launch;
  private final Path file;
  private boolean tried;

  ClassArchive(SolverProcess.Launch launch, Path folder) {
    this.launch = launch;
    List<File> entries =
        Stream.of(launch.classpath().split(File.pathSeparator, -1)).map(File::new).toList();
    String build =
        Runtime.version() + launch.classpath() + entries.stream().map(File::lastModified).toList();
    file = folder.resolve("members-" + Integer.toHexString(build.hashCode()) + ".jsa");
    // Java archives only what it loads from jars.
    tried = entries.stream().anyMatch(File::isDirectory) || !Files.isWritable(folder);
  }

  /** Java passes over an archive that does not fit. */
  SolverProcess.Launch launch() {
    return Files.exists(file) ? with("-XX:SharedArchiveFile=" + file) : launch;
  }

  /** If there is none, has {@code rehearsal} run a process to its end, on another thread. */
  void makeIfMissing(Consumer<SolverProcess.Launch> rehearsal) {
    if (!tried && !Files.exists(file)) {
      tried = true;
      Chores.daemons("member-rehearsal").newThread(() -> make(rehearsal)).start();
    }
  }

  private void make(Consumer<SolverProcess.Launch> rehearsal) {
    Path draft = file.resolveSibling("members-" + ProcessHandle.current().pid() + ".draft");
    try {
      rehearsal.accept(with("-XX:ArchiveClassesAtExit=" + draft));
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      try (DirectoryStream<Path> all = Files.newDirectoryStream(file.getParent(), "members-*")) {
        Instant stale = Instant.now().minus(Duration.ofDays(1));
        for (Path other : all) {
          if (Files.getLastModifiedTime(other).toInstant().isBefore(stale)) {
            Files.delete(other);
          }
        }
      }
    } catch (IOException | RuntimeException e) {
      System.err.println("Member processes will start slowly, with no archive of classes: " + e);
    }
  }

  private SolverProcess.Launch with(String option) {
    return new SolverProcess.Launch(
        launch.classpath(),
        launch.scratch(),
        launch.nativeCache(),
        launch.heapMb(),
        Stream.concat(launch.jvmOptions().stream(), Stream.of(option)).toList());
  }
}
