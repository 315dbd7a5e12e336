package io.solveq.solvers.internal;

import static io.solveq.solvers.internal.RunningSolve.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.solveq.common.Termination;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.SolverProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverProcessTest {
  @TempDir Path scratch;

  private final Trip trip = new Trip();
  private final CompletableFuture<String> exit = new CompletableFuture<>();

  /** A parent that a test can kill. It prints its child's id once the child is stuck. */
  public static void main(String[] arguments) throws InterruptedException {
    CountDownLatch stuck = new CountDownLatch(1);
    SolverProcess child =
        SolverProcess.start(
            launch(Path.of(arguments[0])),
            report -> {
              if (report instanceof Report.Log log && log.text().contains(arguments[2])) {
                stuck.countDown();
              }
            },
            how -> System.exit(1));
    child.send(Trip.solving(Trip.scripted(arguments[1], Trip.on("highs"), "[]")));
    stuck.await();
    System.out.println(child.pid());
    Thread.sleep(60_000);
  }

  private static SolverProcess.Launch launch(Path scratch) {
    return new SolverProcess.Launch(
        System.getProperty("java.class.path"), scratch, Trip.NATIVE_CACHE, 96, List.of());
  }

  private SolverProcess start() {
    return SolverProcess.start(launch(scratch), trip::add, exit::complete);
  }

  private Report.Finished solve(SolverProcess process, String word, Command... then) {
    int before = trip.all(Report.Finished.class).size();
    process.send(Trip.solving(Trip.scripted(word, "{}", "[]")));
    Arrays.stream(then).forEach(process::send);
    eventually(() -> trip.all(Report.Finished.class).size() > before);
    return trip.finished();
  }

  /** This child's heap would allow a document of 12 MB, and an API's may be far larger. */
  @Test
  void anInstanceThatWasAcceptedIsNotRefusedForItsSize() throws IOException {
    Path padded =
        Files.writeString(
            scratch.resolve("large.json"),
            "{\"weights\": [1], \"values\": [4], \"capacity\": 3}" + " ".repeat(13 << 20));
    JobSpec job =
        Trip.job(
            "knapsack", new JobSpec.PipedFile("large.json", null, padded.toString()), "{}", "[]");

    try (SolverProcess process = start()) {
      process.send(Trip.solving(job));
      eventually(() -> !trip.all(Report.Finished.class).isEmpty());
    }

    assertThat(trip.termination()).as(trip.finished().error()).isEqualTo(Termination.OPTIMAL);
  }

  @Test
  void oneProcessOutlivesJobsThatThrowPrintFillTheHeapOrAreStopped() throws Exception {
    try (SolverProcess process = start()) {
      process.send(new Command.WarmUp());
      assertThat(solve(process, "throw").error())
          .contains("the depot is closed", "ScriptedModel.java:");
      assertThat(solve(process, "print").termination()).isEqualTo(Termination.OPTIMAL);
      assertThat(solve(process, "hoard").termination()).isEqualTo(Termination.MEMORY_LIMIT);
      assertThat(solve(process, "search", new Command.Stop(Termination.CANCELED)).termination())
          .isEqualTo(Termination.CANCELED);

      process.send(new Command.Stop(Termination.CANCELED));
      ProcessHandle.of(process.pid()).orElseThrow().destroy();
      assertThat(solve(process, "show environment").termination()).isEqualTo(Termination.OPTIMAL);
      assertThat(System.getenv()).containsKey("HOME");
      assertThat(trip.log()).containsPattern("environment \\[.*PATH").doesNotContain("HOME");
      assertThat(trip.last(Report.Ready.class).models()).containsEntry("scripted", "7");
      assertThat(process.residentBytes()).isGreaterThan(10_000_000);
    }
    assertThat(exit.get(30, TimeUnit.SECONDS)).contains("status 0", "noise from Java");
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void queriesLoadNoNativeSolverAndACrashIsDescribed() throws Exception {
    assumeTrue(Files.exists(Path.of("/proc/self/maps")), "needs /proc");
    try (SolverProcess process = start()) {
      Path maps = Path.of("/proc", Long.toString(process.pid()), "maps");
      for (String solver : SolveOptions.SOLVERS) {
        process.send(new Command.Validate(Trip.scripted("nothing", Trip.on(solver), "[]")));
      }
      eventually(() -> trip.reports.size() > SolveOptions.SOLVERS.size());
      assertThat(Files.readString(maps)).doesNotContain("libortools", "libhighs", "libscip");
      solve(process, "nothing");
      assertThat(Files.readString(maps)).contains("libortools");

      process.send(Trip.solving(Trip.scripted("crash", "{}", "[]")));
      assertThat(exit.get(30, TimeUnit.SECONDS)).contains("SIGABRT");
      assertThat(scratch).isEmptyDirectory();
    }
  }

  @ParameterizedTest
  @CsvSource({"spin, about to spin", "search, HiGHS"})
  void aBusyProcessEndsWithItsKilledParentAndRemovesItsScratch(String word, String sign)
      throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process parent =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName(),
                scratch.toString(),
                word,
                sign)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      ProcessHandle child =
          ProcessHandle.of(Long.parseLong(parent.inputReader().readLine())).orElseThrow();
      assertThat(scratch).isNotEmptyDirectory();
      parent.destroyForcibly();
      // An orphan that nothing reaps stays listed, but has no command any more.
      eventually(() -> child.info().command().isEmpty());
      assertThat(scratch).isEmptyDirectory();
    } finally {
      parent.destroyForcibly();
    }
  }

  @Test
  void borrowedCoresAreGivenBackAndFrozenMembersEndWithTheirSolverProcess() throws Exception {
    try (SolverProcess process = start()) {
      ProcessHandle parent = ProcessHandle.of(process.pid()).orElseThrow();
      Callable<Long> playing =
          () -> parent.children().filter(m -> !RunningSolve.isFrozen(m)).count();
      process.send(Trip.solving(Trip.scripted("search", "{'time_limit': 100}", "[]")));
      process.send(new Command.Lend(2));
      eventually(() -> trip.log().contains("The team has 3 cores") && playing.call() >= 3);
      process.send(new Command.Lend(0));
      eventually(() -> playing.call() == 1);

      eventually(() -> parent.children().anyMatch(RunningSolve::isFrozen));
      List<ProcessHandle> members = parent.children().toList();
      parent.destroyForcibly();
      eventually(() -> members.stream().allMatch(member -> member.info().command().isEmpty()));
    }
  }
}
