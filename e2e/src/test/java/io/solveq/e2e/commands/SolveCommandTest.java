package io.solveq.e2e.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.cli.stack.Ports;
import io.solveq.common.internal.Json;
import io.solveq.e2e.support.Cli;
import io.solveq.e2e.support.Endless;
import io.solveq.e2e.support.TestPlugin;
import io.solveq.e2e.support.Timed;
import io.solveq.e2e.testmodels.climb.Climb;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With no service anywhere. */
class SolveCommandTest {
  private final Cli cli = Cli.against(URI.create("http://127.0.0.1:" + Ports.free()));

  @TempDir Path folder;

  @Test
  void itSolvesChecksAndSaves() throws IOException {
    Path saved = folder.resolve("load.sol");

    JsonNode job =
        cli.runWithInput(CommandRequests.KNAPSACK, "solve", "-", "--json", "-o", saved)
            .expect(0)
            .json();

    assertThat(job.path("termination").asText()).isEqualTo("optimal");
    assertThat(job.path("objective").asDouble()).isEqualTo(9);
    assertThat(job.at("/solution/check/feasible").asBoolean()).isTrue();
    assertThat(Files.readString(saved)).contains("pack[0] 1", "pack[1] 1");
  }

  @Test
  void anInfeasibleFileExitsWith3AndSaysWhy() throws IOException {
    Path lp = Files.writeString(folder.resolve("plan.lp"), CommandRequests.INFEASIBLE_LP);

    assertThat(cli.run("solve", lp).expect(3).out())
        .contains("infeasible", "cannot all hold", "low", "high");
  }

  @Test
  void aChangeThatNamesNothingIsBadInput() {
    Cli.Result result =
        cli.runWithInput(CommandRequests.KNAPSACK, "solve", "-", "--omit", "capacty");

    assertThat(result.expect(2).err()).contains("/changes/0", "capacity");
  }

  private Cli.Running climbAndThen(Climb.Then then, String timeLimit) throws IOException {
    Path request =
        Files.writeString(folder.resolve("climb.json"), Json.write(Climb.request(3, 0.2, then)));
    return cli.start(
        "solve",
        request,
        "--plugins",
        TestPlugin.folder(),
        "-t",
        timeLimit,
        "--json",
        "-o",
        folder.resolve("best.sol"));
  }

  @Test
  @Timed
  void aSolverThatHangsIsKilledAtTheTimeLimitAndItsBestIsSaved() throws IOException {
    try (Cli.Running solve = climbAndThen(Climb.Then.HANG, "2s")) {
      JsonNode job = solve.awaitEnd().expect(0).json();

      assertThat(job.path("termination").asText()).isEqualTo("time_limit");
      assertThat(job.path("solve_time").asDouble()).isLessThan(6);
      assertThat(Files.readString(folder.resolve("best.sol"))).contains("x 3");
    }
  }

  @Test
  void ctrlCIsAnsweredWhileASolverHangsAndLeavesNoProcess() throws IOException {
    try (Cli.Running solve = climbAndThen(Climb.Then.HANG, "1h")) {
      solve.awaitOutput("objective 3");
      List<ProcessHandle> children = solve.process().children().toList();
      solve.pressCtrlC();

      assertThat(solve.awaitEnd().expect(0).json().path("termination").asText())
          .isEqualTo("canceled");
      assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    }
  }

  @Test
  void aSolverThatKeepsCrashingGetsThreeTries() throws IOException {
    try (Cli.Running solve = climbAndThen(Climb.Then.CRASH, "1h")) {
      Cli.Result result = solve.awaitEnd().expect(1);

      assertThat(result.err().lines().filter(line -> line.contains("requeued"))).hasSize(2);
      assertThat(result.json().path("error").asText()).contains("3 times", "SIGSEGV");
    }
  }

  /** With heuristics alone there is no team, so the solver runs in the process that is killed. */
  @Test
  void afterACrashAnotherSolverGoesOn() throws IOException {
    Path request =
        Files.writeString(folder.resolve("shop.json"), Json.write(Endless.job().build()));
    try (Cli.Running solve =
        cli.start("solve", request, "--json", "--log", "-O", "heuristics_only=true")) {
      solve
          .awaitOutput(" solution  objective ")
          .process()
          .children()
          .forEach(ProcessHandle::destroyForcibly);
      solve.awaitOutput("took over from cp-sat").pressCtrlC();
      JsonNode job = solve.awaitEnd().expect(0).json();

      assertThat(job.path("warnings").toString()).containsPattern("(highs|scip) took over");
      assertThat(job.at("/solution/solution/schedule")).isNotEmpty();
    }
  }

  @Test
  void ctrlCStopsAndKeepsTheBestSolution() throws IOException {
    Path request =
        Files.writeString(folder.resolve("shop.json"), Json.write(Endless.job().build()));
    try (Cli.Running solve = cli.start("solve", request, "--json")) {
      solve.awaitOutput(" solution ").pressCtrlC();

      JsonNode job = solve.awaitEnd().expect(0).json();
      assertThat(job.path("termination").asText()).isEqualTo("canceled");
      assertThat(job.at("/solution/solution/schedule")).isNotEmpty();
    }
  }
}
