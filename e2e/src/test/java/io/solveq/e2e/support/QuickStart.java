package io.solveq.e2e.support;

import io.solveq.common.internal.pipe.SolverProcess;
import io.solveq.e2e.testmodels.climb.Climb;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Options that make a stack's JVMs start sooner: the quick compiler alone, and an archive of the
 * classes that each loads. A full run starts over a hundred JVMs, which pays for making the
 * archives. A single test or a trial goes without them, and its solver processes are as a user's.
 */
public final class QuickStart {
  public static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

  private static final Path FOLDER = TestStack.CHECKOUT.resolve("e2e/target/class-archives");
  private static final String SOLVER = "solver";

  private QuickStart() {}

  /** For {@code api}, {@code worker} or {@code kafka}. */
  static List<String> options(String kind) {
    List<String> options = new ArrayList<>(List.of(QUICK_COMPILER, "-XX:+UseSerialGC"));
    if (Lanes.isFullRun()) {
      options.addAll(archiveOptions(kind));
      options.add(
          "-D"
              + SolverProcess.JVM_OPTION
              + "="
              + (Files.exists(solverOptions()) ? "@" + solverOptions() : QUICK_COMPILER));
    }
    return options;
  }

  /** Runs one job through a stack whose JVMs archive their classes as they end. */
  public static void makeArchives() throws IOException {
    LaneTurns.take(false);
    Files.createDirectories(FOLDER);
    Process solver =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                QUICK_COMPILER,
                "-XX:+UseSerialGC",
                recording(SOLVER),
                "-cp",
                TestStack.INSTALLATION.solverClasspath(),
                "io.solveq.cli.local.SolveRehearsal")
            .redirectErrorStream(true)
            .redirectOutput(FOLDER.resolve("solver.log").toFile())
            .start();
    try (TestStack stack =
        TestStack.named("class-archives")
            .setting("SOLVEQ_SLOTS", "1")
            .jvmOptions(
                kind ->
                    List.of(
                        QUICK_COMPILER,
                        "-XX:+UseSerialGC",
                        "-D" + SolverProcess.JVM_OPTION + "=" + QUICK_COMPILER,
                        recording(kind)))
            .start()) {
      stack.http().solve(Climb.request(2, 0.01));
      stack.stop();
      publish("api", stack.api().awaitExit());
      publish("worker", stack.worker().awaitExit());
      publish("kafka", stack.kafka().awaitExit());
    }
    publish(SOLVER, solver.onExit().join().exitValue());
    // Quotes keep a path with spaces in one piece.
    List<String> lines =
        Stream.concat(Stream.of(QUICK_COMPILER), archiveOptions(SOLVER).stream())
            .map(option -> '"' + option + '"')
            .toList();
    Files.move(
        Files.write(FOLDER.resolve("solver.new"), lines),
        solverOptions(),
        StandardCopyOption.ATOMIC_MOVE);
  }

  /** A JVM passes over an archive from an earlier build, and its warning would be in the log. */
  private static List<String> archiveOptions(String kind) {
    return Files.exists(archive(kind))
        ? List.of("-XX:SharedArchiveFile=" + archive(kind), "-Xlog:cds*=off")
        : List.of();
  }

  private static String recording(String kind) {
    return "-XX:ArchiveClassesAtExit=" + FOLDER.resolve(kind + ".new");
  }

  /** In one step, as the other lane may be starting a JVM. One that was killed left half a file. */
  private static void publish(String kind, int exitStatus) throws IOException {
    Path made = FOLDER.resolve(kind + ".new");
    if (exitStatus != 128 + 9 && Files.exists(made)) {
      Files.move(made, archive(kind), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private static Path archive(String kind) {
    return FOLDER.resolve(kind + ".jsa");
  }

  private static Path solverOptions() {
    return FOLDER.resolve("solver.options");
  }
}
