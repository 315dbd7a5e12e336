package io.solveq.e2e.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.client.SolveqClient;
import io.solveq.common.JobRequest;
import io.solveq.common.JobState;
import io.solveq.common.Study;
import io.solveq.common.StudyRequest;
import io.solveq.common.internal.Json;
import io.solveq.e2e.support.Cli;
import io.solveq.e2e.support.TestStack;
import java.net.URI;
import org.junit.jupiter.api.Test;

class StudyCommandTest {
  private final URI service = TestStack.shared().http().uri();
  private final Cli cli = Cli.against(service);

  @Test
  void aSweepOfARequestFileHasARowForEachValue() {
    String table =
        cli.runWithInput(
                CommandRequests.KNAPSACK, "study", "sweep", "-", "--grid", "instance.capacity=1,6")
            .expect(0)
            .out();

    assertThat(table).containsPattern("1 +optimal +4 +1 ").containsPattern("6 +optimal +15 +6 ");
  }

  @Test
  void aDetachedFrontIsFoundAgainByTheStartOfItsId() {
    String id =
        cli.runWithInput(
                CommandRequests.ITEMS,
                "study",
                "pareto",
                "knapsack",
                "-",
                "--objectives",
                "value,weight",
                "-d")
            .expect(0)
            .out();

    assertThat(cli.run("study", "show", id.substring(0, 8), "--wait").expect(0).out())
        .containsPattern(" 9 +3 ")
        .contains("4 points: the whole front.");
    assertThat(cli.run("study", "list").expect(0).out()).contains(id.substring(0, 8));
  }

  @Test
  void aRaceTakesItsEntrantsFromOptions() {
    JsonNode study =
        cli.runWithInput(
                CommandRequests.KNAPSACK,
                "study",
                "race",
                "-",
                "--entrant",
                "solver=highs",
                "--entrant",
                "solver=cp-sat,seed=2",
                "--json")
            .expect(0)
            .json();

    assertThat(study.at("/request/entrants/1/seed").asInt()).isEqualTo(2);
    assertThat(study.at("/best/objective").asDouble()).isEqualTo(9);
  }

  @Test
  void theJavaClientRunsAStudy() {
    SolveqClient client = SolveqClient.builder(service).build();
    JobRequest job = Json.read(CommandRequests.KNAPSACK, JobRequest.class);

    Study study = client.awaitStudy(client.submitStudy(StudyRequest.compare(job)).id());

    assertThat(study.results())
        .extracting(row -> row.objectives().get("value"))
        .containsExactly(9.0, 9.0);
    assertThat(client.cancelStudy(study.id()).state()).isEqualTo(JobState.SUCCEEDED);
  }
}
