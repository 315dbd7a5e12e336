package io.solveq.e2e.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.cli.stack.Installation;
import io.solveq.common.internal.Json;
import io.solveq.e2e.files.OtherSolvers;
import io.solveq.e2e.support.Cli;
import io.solveq.e2e.support.PlantedSplit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The operator's copy of HiGHS is the one in the highspy wheel, which .ci/run installs. */
class OwnHighsTest {
  private static final String VERSION = "1.15.1";

  private static Cli with(Path library) {
    return new Cli(Map.of("SOLVEQ_HIGHS_LIBRARY", library.toString()));
  }

  private static Path inWheel() {
    Path library =
        Installation.userCache()
            .orElseThrow()
            .resolve("highspy-" + VERSION + "/highspy/libhighs.so.1");
    OtherSolvers.require(Files.exists(library), "highspy " + VERSION);
    return library;
  }

  @Test
  void itSolvesAloneAndInATeamBesideTheSolversOfOrTools(@TempDir Path folder) throws IOException {
    Cli cli = with(inWheel());
    String small = Json.write(PlantedSplit.request(1, 2, 12));

    JsonNode alone =
        cli.runWithInput(small, "solve", "-", "--json", "--solver", "highs", "-O", "confirm=always")
            .expect(0)
            .json();

    assertThat(alone.path("solver_version").asText()).isEqualTo(VERSION);
    assertThat(alone.path("objective").asDouble()).isEqualTo(PlantedSplit.OPTIMUM);
    assertThat(alone.path("proof").asText()).isEqualTo("confirmed");

    Path endless = Files.write(folder.resolve("request.json"), Json.bytes(PlantedSplit.endless()));
    try (Cli.Running team = cli.start("solve", endless, "--log")) {
      team.awaitOutput("[highs:lean] Running HiGHS " + VERSION)
          .awaitOutput("[highs:lean] Solving MIP model")
          .awaitOutput("[cbc] ")
          .pressCtrlC();
      Cli.Result ended = team.awaitEnd();
      assertThat(ended.err() + ended.out()).doesNotContain("left the team");
    }
  }

  @Test
  void aFileThatIsNotHighsIsRefusedWithTheSettingAndTheFix(@TempDir Path folder)
      throws IOException {
    Path text = Files.writeString(folder.resolve("libhighs.so"), "not a library");

    for (Path wrong : List.of(text, folder.resolve("absent.so"))) {
      Cli.Result result = with(wrong).runWithInput(CommandRequests.KNAPSACK, "solve", "-");

      assertThat(result.status()).isNotZero();
      assertThat(result.err() + result.out())
          .contains("SOLVEQ_HIGHS_LIBRARY", wrong.toString(), "leave it unset");
    }
  }
}
