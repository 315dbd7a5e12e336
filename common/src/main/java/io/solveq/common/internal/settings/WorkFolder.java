package io.solveq.common.internal.settings;

import io.solveq.common.internal.pipe.SolverProcess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** A process's scratch folder, emptied at start in case the last owner was killed. */
public record WorkFolder(Path path, Path nativeCache, String solverClasspath) {
  public static WorkFolder open(Settings settings) {
    String classpath =
        settings.required(
            Setting.SOLVER_CLASSPATH,
            "/opt/solveq/lib/*, or start this through the solveq command");
    try {
      Optional<Path> given = settings.text(Setting.WORK_DIR).map(Path::of);
      // Only a folder of our own naming is ever emptied, whatever the setting points at.
      Path path =
          given.isPresent()
              ? given.get().resolve("solveq-scratch")
              : Files.createTempDirectory("solveq-");
      delete(path);
      Files.createDirectories(path);
      Path natives = settings.text(Setting.NATIVE_DIR).map(Path::of).orElse(path.resolve("native"));
      return new WorkFolder(path.toAbsolutePath(), natives.toAbsolutePath(), classpath);
    } catch (IOException | UncheckedIOException e) {
      throw settings.wrong(
          Setting.WORK_DIR, "a folder that can be written (" + e.getMessage() + ")");
    }
  }

  /** How to start a solver process that works in this folder. */
  public SolverProcess.Launch launch(int heapMb) {
    return new SolverProcess.Launch(solverClasspath, path, nativeCache, heapMb, List.of());
  }

  /** A name for a new file or folder. Nothing is created. */
  public Path fresh(String purpose) {
    return path.resolve(purpose + "-" + UUID.randomUUID());
  }

  /** Deletes a file, or a folder with all that it holds, if it exists. Throws if it cannot. */
  public static void delete(Path root) {
    try {
      if (Files.isDirectory(root, LinkOption.NOFOLLOW_LINKS)) {
        try (Stream<Path> children = Files.list(root)) {
          children.forEach(WorkFolder::delete);
        }
      }
      Files.deleteIfExists(root);
    } catch (NoSuchFileException gone) {
      // A solver process removes its own scratch as it ends.
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
