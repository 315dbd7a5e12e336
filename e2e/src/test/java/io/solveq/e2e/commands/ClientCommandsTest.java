package io.solveq.e2e.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.cli.stack.Ports;
import io.solveq.common.Job;
import io.solveq.common.JobRequest;
import io.solveq.common.JobState;
import io.solveq.e2e.support.Cli;
import io.solveq.e2e.support.Endless;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClientCommandsTest {
  private static final String ESCAPES = "\033[2J\u009b31m\007";
  private static final String SPELLED = "\\u001b[2J\\u009b31m\\u0007";

  private final Http http = TestStack.shared().http();
  private final Cli cli = Cli.against(http.uri());

  @TempDir Path folder;

  @Test
  void submitPrintsTheAnswerWithProgressApart() throws IOException {
    Path items = Files.writeString(folder.resolve("my items.json"), CommandRequests.ITEMS);

    Cli.Result result = cli.run("submit", "knapsack", items, "--gap", "0%").expect(0);

    assertThat(result.out())
        .contains("optimal")
        .containsPattern("objective +9 \\(maximize value\\)");
    assertThat(result.err()).containsPattern("solution +objective 9").doesNotContain("\033", "\r");
  }

  @Test
  void aWholeRequestComesFromAPipeAndJsonGoesAloneToOne() {
    String example = cli.run("models", "hiking", "--example").expect(0).out();

    JsonNode job =
        cli.runWithInput(example, "submit", "-", "--variant", "least_climb", "--json")
            .expect(0)
            .json();

    assertThat(job.path("variant").asText()).isEqualTo("least_climb");
    assertThat(job).isEqualTo(http.get("/v1/jobs/" + job.path("id").asText()).json());
  }

  @Test
  void aProofOfInfeasibilityExitsWith3AndIsExplainedAndMended() throws IOException {
    Path lp = Files.writeString(folder.resolve("plan.lp"), CommandRequests.INFEASIBLE_LP);
    String id = cli.run("submit", lp, "--json").expect(3).json().path("id").asText();

    assertThat(cli.run("solution", id).expect(3).err()).contains("has no solution");
    assertThat(cli.run("explain", id.substring(0, 8)).expect(0).out()).contains("low", "high");
    assertThat(cli.run("rerun", id, "--omit", "high").expect(0).out())
        .containsPattern("rerun of +" + id)
        .containsPattern("objective +2 ");
  }

  @Test
  void badInputExitsWith2AndNamesEveryPlace() {
    String items = "{\"weights\": [1, -2], \"values\": [4, 5], \"capacity\": 3}";

    Cli.Result result =
        cli.runWithInput(items, "submit", "knapsack", "-", "--solver", "higs").expect(2);

    assertThat(result.err())
        .contains("/instance/weights/1", "/options/solver")
        .doesNotContain("\tat ");
    assertThat(result.out()).isEmpty();
    assertThat(cli.run("submit", folder.resolve("gone.mps")).expect(2).err())
        .contains("no such file");
    assertThat(cli.run("stauts").expect(2).err()).contains("Did you mean status?");
    assertThat(cli.run("status", UUID.randomUUID()).expect(2).out()).isEmpty();
  }

  @Test
  void anAbsentServiceExitsWith1() {
    URI nobody = URI.create("http://127.0.0.1:" + Ports.free());

    assertThat(Cli.against(nobody).run("jobs").expect(1).err())
        .contains("cannot reach " + nobody, "solveq up");
  }

  @Test
  void ctrlCDetachesAndTheJobCanThenBeCanceled() throws IOException {
    UUID id = http.submit(Endless.job().build()).id();
    String shortId = id.toString().substring(0, 8);
    try (Cli.Running watch = cli.start("watch", shortId)) {
      watch.awaitOutput(" solution ").pressCtrlC();

      assertThat(watch.awaitEnd().expect(130).err())
          .contains("solveq watch " + shortId, "solveq cancel " + shortId);
      assertThat(http.job(id).state()).isEqualTo(JobState.RUNNING);
      assertThat(cli.run("workers").expect(0).out()).contains(shortId);
      assertThat(cli.run("cancel", shortId).expect(0).out()).contains("canceled", "objective");
    } finally {
      http.post("/v1/jobs/" + id + "/cancel");
    }
  }

  @Test
  void terminalEscapesInANameALabelAndASolutionShowAsText() {
    String mark = UUID.randomUUID().toString();
    Map<String, Object> step = Map.of("machine", "lathe" + ESCAPES, "duration", 3);
    Job job =
        http.solve(
            JobRequest.builder("jobshop")
                .instance(Map.of("jobs", List.of(List.of(step))))
                .name("name" + ESCAPES)
                .label("note", "label" + ESCAPES)
                .label("mark", mark)
                .build());

    String watched = cli.run("watch", job.id()).expect(0).out();
    String listed = cli.run("jobs", "--label", "mark=" + mark).expect(0).out();
    Cli.Result json = cli.run("status", job.id(), "--json").expect(0);

    assertThat(watched).contains("name" + SPELLED, "label" + SPELLED, "lathe");
    assertThat(listed).contains("name" + SPELLED).hasLineCount(2);
    assertThat(json.json().path("name").asText()).isEqualTo("name" + ESCAPES);
    assertThat(watched + listed + json.out()).doesNotContain("\033", "\u009b", "\007");
  }

  @Test
  void aSolutionIsSavedInTheFormatThatItsNameImplies() throws IOException {
    UUID id = http.solve(CommandRequests.KNAPSACK).id();
    Path file = folder.resolve("load.sol");

    cli.run("solution", id, "-o", file).expect(0);
    assertThat(
            cli.run("solution", id, "--table", "selected_items", "-o", folder.resolve("load.xlsx"))
                .expect(2)
                .err())
        .contains("--table writes CSV");

    assertThat(file)
        .hasBinaryContent(http.get("/v1/jobs/" + id + "/solution?format=sol").expect(200).bytes());
    assertThat(cli.run("log", id).expect(0).out()).contains("capacity");
  }
}
