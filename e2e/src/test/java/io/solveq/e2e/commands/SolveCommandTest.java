package io.solveq.e2e.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.cli.stack.Ports;
import io.solveq.common.internal.Json;
import io.solveq.e2e.support.Cli;
import io.solveq.e2e.support.Endless;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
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
        cli.runWithInput(Requests.KNAPSACK, "solve", "-", "--json", "-o", saved).expect(0).json();

    assertThat(job.path("termination").asText()).isEqualTo("optimal");
    assertThat(job.path("objective").asDouble()).isEqualTo(9);
    assertThat(job.at("/solution/check/feasible").asBoolean()).isTrue();
    assertThat(Files.readString(saved)).contains("pack[0] 1", "pack[1] 1");
  }

  @Test
  void anInfeasibleFileExitsWith3AndSaysWhy() throws IOException {
    Path lp = Files.writeString(folder.resolve("plan.lp"), Requests.INFEASIBLE_LP);

    assertThat(cli.run("solve", lp).expect(3).out())
        .contains("infeasible", "cannot all hold", "low", "high");
  }

  @Test
  void aChangeThatNamesNothingIsBadInput() {
    Cli.Result result = cli.runWithInput(Requests.KNAPSACK, "solve", "-", "--omit", "capacty");

    assertThat(result.expect(2).err()).contains("/changes/0", "capacity");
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
