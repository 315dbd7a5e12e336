package io.solveq.e2e.files;

import static io.solveq.e2e.files.Solves.http;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Job;
import io.solveq.common.ObjectiveSense;
import io.solveq.common.Termination;
import io.solveq.common.internal.Json;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.Reply;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportsTest {
  private static final String ODD_NAMES =
      """
      {"sources": [{"name": "=Zürich Nord", "supply": 9}, {"name": "a-b, \\"c\\"", "supply": 9}],
       "sinks": [{"name": "@end", "demand": 12}],
       "lanes": [{"from": "=Zürich Nord", "to": "@end", "cost": 1},
                 {"from": "a-b, \\"c\\"", "to": "@end", "cost": 2}]}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "knapsack",
        "hiking",
        "advisors",
        "production",
        "diet",
        "transport",
        "manufacturing",
        "mip"
      })
  void aLinearModelHasOneOptimumHereAndInOtherSolvers(String model) throws IOException {
    assertExportsAgree(Solves.example(model));
  }

  @Test
  void oddNamesAreMappedAndTheMapIsGiven() throws IOException {
    Job job = oddJob();
    assertExportsAgree(job);
    assertThat(Files.readString(folder.resolve("model.lp")))
        .contains("\\ renamed ship(_Zurich_Nord,@end) \"ship[=Zürich Nord,@end]\"");
  }

  @Test
  void aNameThatLooksLikeAFormulaStaysTextInASolution() throws IOException {
    String solution = "/v1/jobs/" + oddJob().id() + "/solution?format=";
    assertThat(http().get(solution + "csv").expect(200).text()).contains("'=Zürich Nord,'@end,9");
    try (var book =
        new org.dhatim.fastexcel.reader.ReadableWorkbook(
            new ByteArrayInputStream(http().get(solution + "xlsx").expect(200).bytes()))) {
      var name = book.getFirstSheet().read().get(1).getCell(0);
      assertThat(name.getFormula()).isNull();
      assertThat(name.asString()).isEqualTo("=Zürich Nord");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"jobshop", "budget", "cpsat"})
  void aModelThatTheFormatsCannotHoldSaysSo(String model) {
    Reply reply = http().get("/v1/jobs/" + Solves.example(model).id() + "/formulation?format=mps");
    assertThat(reply.expect(422).text()).contains("which MPS cannot hold");
  }

  @Test
  void aSolutionFileStartsAnotherJobFromItsValues() {
    String instance = "{\"weights\": [5, 4, 3, 2], \"values\": [50, 41, 17, 33], \"capacity\": 9}";
    ObjectNode request =
        Solves.request("knapsack").set("instance", Json.read(instance, JsonNode.class));
    request.putArray("changes").addObject().put("constrain", "pack[0] + pack[1] + pack[3] <= 0");
    Job poor = http().solve(request);
    Solves.assertOptimum(poor, 17);
    byte[] sol = http().get("/v1/jobs/" + poor.id() + "/solution?format=sol").expect(200).bytes();

    ObjectNode started = Solves.request("knapsack");
    started.withObjectProperty("options").put("objective_limit", 17);
    Job job =
        http()
            .solve(
                started, Http.Upload.of("load.json", instance), new Http.Upload("start.sol", sol));
    assertThat(job.objective()).as("%s", job).isEqualTo(17);
  }

  private static Job oddJob() {
    return http().solve(Solves.request("transport"), Http.Upload.of("odd.json", ODD_NAMES));
  }

  /** Neither glpsol nor cbc reads OBJSENSE, so cbc is told the sense and glpsol gets minima. */
  private void assertExportsAgree(Job job) throws IOException {
    assertThat(job.termination()).as("%s", job).isEqualTo(Termination.OPTIMAL);
    double optimum = job.objective();
    for (String format : List.of("mps", "lp")) {
      byte[] file =
          http().get("/v1/jobs/" + job.id() + "/formulation?format=" + format).expect(200).bytes();
      Files.write(folder.resolve("model." + format), file);
      Job back = http().solve(Solves.request("mip"), new Http.Upload("export", file));
      Solves.assertOptimum(back, optimum);
      assertThat(back.warnings())
          .allMatch(warning -> warning.contains("subtracted from the objective"));
    }
    String sense = job.sense() == ObjectiveSense.MAXIMIZE ? "max" : "min";
    Solves.assertSame(
        OtherSolvers.cbc(folder, "model.mps", sense).orElseThrow(), optimum, "cbc on MPS");
    Solves.assertSame(
        OtherSolvers.glpsol(folder, "--lp", "model.lp").orElseThrow(), optimum, "glpsol on LP");
  }
}
