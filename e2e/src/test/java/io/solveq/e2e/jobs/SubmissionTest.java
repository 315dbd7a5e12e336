package io.solveq.e2e.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.Attempt;
import io.solveq.common.Job;
import io.solveq.common.JobDiff;
import io.solveq.common.ModelInfo;
import io.solveq.common.Termination;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.versions.Sha256;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.Reply;
import io.solveq.e2e.support.TestStack;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SubmissionTest {
  private final Http http = TestStack.shared().http();

  @Test
  void aJobRepeatsItsRequestWithTheOptionsInForce() {
    Knapsacks knapsack = Knapsacks.random(101, 12);
    ObjectNode request =
        knapsack.request().put("name", "Monday's <truck> \u00e9").put("priority", 3);
    request.putObject("labels").put("depot", "north:east");
    Reply reply = http.post("/v1/jobs?wait=60", request).expect(200);
    Job job = reply.as(Job.class);
    assertThat(reply.header("Location")).isEqualTo("/v1/jobs/" + job.id());
    assertThat(job.name()).isEqualTo("Monday's <truck> \u00e9");
    assertThat(job.labels()).containsOnly(Map.entry("depot", "north:east"));
    assertThat(job.variant()).isEqualTo("max_value");
    assertThat(job.options().timeLimit()).isEqualTo(900);
    assertThat(job.options().threads()).isPositive();
    assertThat(job.solverVersion()).isNotBlank();
    assertThat(job.objective()).isEqualTo(knapsack.optimum());
    assertThat(job.attempts()).extracting(Attempt::outcome).containsExactly("finished");
    JsonNode items =
        http.get("/v1/jobs/" + job.id() + "/solutions/" + job.solutionCount())
            .json()
            .at("/solution/selected_items");
    assertThat(items.valueStream().mapToInt(item -> knapsack.values()[item.asInt()]).sum())
        .isEqualTo((int) knapsack.optimum());
  }

  @Test
  void theInputComesBackReadyToSubmitAgain() {
    Job first = http.solve(Knapsacks.random(102, 12).request());
    Job second = http.solve(http.get("/v1/jobs/" + first.id() + "/input").expect(200).text());
    assertThat(second.instanceHash()).isEqualTo(first.instanceHash());
    assertThat(second.options()).isEqualTo(first.options());
  }

  @Test
  void aFileThatIsStoredInPartsComesBackByteForByte() {
    StringBuilder text = new StringBuilder();
    new Random(1)
        .longs(250_000)
        .forEach(noise -> text.append("* ").append(Long.toString(noise, 36)).append('\n'));
    text.append(
        "NAME big\nROWS\n N cost\n G need\nCOLUMNS\n x cost 2 need 1\nRHS\n rhs need 21\nENDATA\n");
    Http.Upload file = Http.Upload.of("big \u00fc.mps", text.toString());
    Job job = http.solve(null, file);
    assertThat(job.objective()).isEqualTo(42);
    assertThat(job.instanceHash()).isEqualTo(Sha256.of(file.content()));
    Reply input = http.get("/v1/jobs/" + job.id() + "/input").expect(200);
    assertThat(Arrays.mismatch(input.bytes(), file.content())).isEqualTo(-1);
    assertThat(input.header("Content-Disposition")).endsWith("big%20%C3%BC.mps");
  }

  @Test
  void aBodyThatCurlCallsAFormIsReadAsJson() {
    Reply reply =
        http.send(
            "POST",
            "/v1/jobs?wait=60",
            "application/x-www-form-urlencoded",
            Json.bytes(Knapsacks.random(103, 5).request()));
    assertThat(reply.expect(200).as(Job.class).termination()).isEqualTo(Termination.OPTIMAL);
  }

  @Test
  void aDryRunValidatesAndStoresNothing() {
    JsonNode verdict =
        http.post("/v1/jobs?dry_run=true", Knapsacks.random(104, 12).request()).expect(200).json();
    assertThat(verdict.path("variant").asText()).isEqualTo("max_value");
    assertThat(
            http.get("/v1/jobs?instance_hash=" + verdict.required("instance_hash").asText())
                .items(Job.class))
        .isEmpty();
  }

  @Test
  void fiftyConcurrentSubmissionsWithOneKeyMakeOneJob() {
    Http keyed = http.with("Idempotency-Key", UUID.randomUUID().toString());
    ObjectNode request = Knapsacks.random(105, 12).request();
    ExecutorService threads = Executors.newFixedThreadPool(50);
    List<CompletableFuture<Job>> answers =
        Stream.generate(() -> CompletableFuture.supplyAsync(() -> keyed.submit(request), threads))
            .limit(50)
            .toList();
    Job job = answers.get(0).join();
    assertThat(answers).extracting(answer -> answer.join().id()).containsOnly(job.id());
    threads.shutdown();
    assertThat(http.get("/v1/jobs?instance_hash=" + job.instanceHash()).items(Job.class))
        .hasSize(1);
    assertThat(keyed.post("/v1/jobs", Knapsacks.random(106, 12).request()).expect(409).text())
        .contains(job.id().toString());
  }

  @Test
  void anInstanceGoesWithTheLastJobThatUsesIt() throws SQLException {
    ObjectNode request = Knapsacks.random(107, 12).request();
    Job first = http.solve(request);
    Job second = http.solve(request);
    http.delete("/v1/jobs/" + first.id()).expect(204);
    http.get("/v1/jobs/" + first.id()).expect(404);
    http.get("/v1/jobs/" + second.id() + "/input").expect(200);
    http.delete("/v1/jobs/" + second.id()).expect(204);
    String stored = "select count(*) from instances where hash = ?";
    assertThat(TestStack.shared().number(stored, first.instanceHash())).isZero();
  }

  @Test
  void aRerunOverridesItsParentAndTheDiffSaysHow() {
    Knapsacks knapsack = Knapsacks.random(108, 15);
    Knapsacks tighter =
        new Knapsacks(knapsack.weights(), knapsack.values(), knapsack.capacity() / 2);
    Job parent = http.solve(knapsack.request().put("name", "first"));
    Job child =
        http.post(
                "/v1/jobs/" + parent.id() + "/rerun?wait=60",
                Map.of("instance", tighter, "options", Map.of("seed", 7)))
            .expect(200)
            .as(Job.class);
    assertThat(child.parentId()).isEqualTo(parent.id());
    assertThat(child.name()).isEqualTo("first");
    assertThat(child.options().relativeGap()).isZero();
    assertThat(child.objective()).isEqualTo(tighter.optimum());
    JobDiff diff =
        http.get("/v1/jobs/" + parent.id() + "/diff/" + child.id()).expect(200).as(JobDiff.class);
    assertThat(diff.request()).extracting(JobDiff.Entry::name).containsExactly("/options/seed");
    assertThat(diff.instance())
        .extracting(JobDiff.Entry::name)
        .containsExactly("/instance/capacity");
    assertThat(diff.objectives())
        .filteredOn(entry -> entry.name().equals("value"))
        .singleElement()
        .satisfies(entry -> assertThat(entry.b().asDouble()).isEqualTo(tighter.optimum()));
    assertThat(diff.variables())
        .isNotEmpty()
        .allMatch(
            entry ->
                entry.name().startsWith("pack[")
                    && entry.a().asDouble() + entry.b().asDouble() == 1);
    assertThat(http.get("/v1/jobs?parent_id=" + parent.id()).items(Job.class))
        .containsExactly(child);
  }

  @Test
  void everyBundledModelHasASchemaAndAnExampleThatIsValid() {
    List<String> listed =
        http.get("/v1/models").items(ModelInfo.class).stream().map(ModelInfo::name).toList();
    for (CatalogModel model : Catalog.bundled().models()) {
      assertThat(listed).contains(model.name());
      assertThat(
              http.get("/v1/models/" + model.name() + "/schema").expect(200).json().has("$schema"))
          .as(model.name())
          .isTrue();
      http.post(
              "/v1/jobs?dry_run=true",
              http.get("/v1/models/" + model.name() + "/example").expect(200).text())
          .expect(200);
    }
  }
}
