package io.solveq.e2e.teams;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Job;
import io.solveq.common.Study;
import io.solveq.common.internal.Json;
import io.solveq.db.internal.access.Role;
import io.solveq.db.internal.jobs.Retention;
import io.solveq.e2e.jobs.Knapsacks;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.Reply;
import io.solveq.e2e.support.StackNode;
import io.solveq.e2e.support.TestStack;
import io.solveq.e2e.testmodels.climb.Climb;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.FeatureUpdate;
import org.apache.kafka.clients.admin.UpdateFeaturesOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatingTest extends TeamStack {
  private final Http http = as("operated", Role.ADMIN);

  @Test
  void aTraceRunsFromTheRequestToTheSolve() {
    String trace = "0af7651916cd43dd8448eb211c80319c";
    Job job =
        http.with("traceparent", "00-" + trace + "-b7ad6b7169203331-01")
            .submit(Climb.request(2, 0.01));
    String traceBytes = new String(HexFormat.of().parseHex(trace), StandardCharsets.ISO_8859_1);
    Supplier<Stream<String>> exports =
        () ->
            peer.at("/v1/traces").stream()
                .map(Peer.Received::body)
                .filter(body -> body.contains(traceBytes));
    patiently().until(() -> exports.get().anyMatch(body -> body.contains("solveq-api")));
    patiently()
        .until(
            () ->
                exports
                    .get()
                    .anyMatch(
                        body ->
                            body.contains("solveq-worker") && body.contains(job.id().toString())));
  }

  @Test
  void everyJobOfAStudyIsInTheTraceOfItsRequest() {
    String trace = "1bf7651916cd43dd8448eb211c80319d";
    ObjectNode front = Json.MAPPER.createObjectNode().put("kind", "pareto");
    front.set("job", Knapsacks.random(3, 4).request());
    front.putArray("objectives").add("value").add("weight");

    Study study =
        http.with("traceparent", "00-" + trace + "-b7ad6b7169203331-01")
            .post("/v1/studies?wait=60", front)
            .expect(200)
            .as(Study.class);

    assertThat(
            database.list(
                String.class, "select trace_parent from jobs where study_id = ?", study.id()))
        .hasSizeGreaterThan(2)
        .allMatch(parent -> parent != null && parent.contains(trace));
  }

  @Test
  void aLongWaitThroughAProxyBeginsItsAnswerEarlyAndEndsItWithTheJob() {
    Reply proxied =
        http.with("X-Forwarded-For", "192.0.2.1")
            .post("/v1/jobs?wait=60", Climb.request(4, 2))
            .expect(202);

    Job job = proxied.as(Job.class);
    assertThat(proxied.text()).startsWith(" ");
    assertThat(job.objective()).isEqualTo(4);
    assertThat(proxied.header("Location")).isEqualTo("/v1/jobs/" + job.id());
    http.post("/v1/jobs?wait=60", Climb.request(4, 2)).expect(200);
  }

  @Test
  void countersAreServedBeforeTheirFirstIncident() {
    patiently()
        .untilAsserted(
            () ->
                assertThat(
                        stack.http().get("/q/metrics").text()
                            + stack.worker().http().get("/q/metrics").text())
                    .contains(
                        "outcome=\"lease_lost\"",
                        "outcome=\"crashed\"",
                        "termination=\"memory_limit\""));
  }

  @Test
  void logsAreJsonWithTheJobsIdAndNoSecretOrData() {
    String key = keys.create("operated", Role.SUBMIT, null).key();
    Job job = bearing(key).solve(Climb.request(918_273, 0.01).put("name", "private-name"));
    String line =
        patiently()
            .until(
                () ->
                    stack
                        .worker()
                        .log()
                        .lines()
                        .filter(text -> text.contains(job.id().toString()))
                        .findFirst(),
                Optional::isPresent)
            .orElseThrow();
    assertThat(Json.read(line, JsonNode.class).at("/mdc/job_id").asText())
        .isEqualTo(job.id().toString());
    // Within a line of JSON, the quotes of a logged instance would be escaped.
    assertThat(stack.worker().log() + stack.api().log())
        .doesNotContain(
            key,
            "private-name",
            "\"target\"",
            "\\\"target\\\"",
            stack.settings().get("SOLVEQ_DB_PASSWORD"));
  }

  @Test
  void everyMetricThatTheDashboardAndTheAlertsUseIsServed() throws IOException {
    http.solve(Climb.request(2, 0.01));
    String used =
        Files.readString(TestStack.CHECKOUT.resolve("monitoring/dashboard.json"))
            + Files.readString(TestStack.CHECKOUT.resolve("monitoring/alerts.yml"));
    List<String> metrics =
        Pattern.compile("solveq_\\w+")
            .matcher(used)
            .results()
            .map(name -> "\n" + name.group() + "{")
            .distinct()
            .toList();
    assertThat(metrics).hasSizeGreaterThan(8);
    patiently()
        .untilAsserted(
            () ->
                assertThat(
                        stack.http().get("/q/metrics").text()
                            + stack.worker().http().get("/q/metrics").text())
                    .contains(metrics)
                    .doesNotContain("operated"));
  }

  @Test
  void retentionRemovesOldJobsWithTheirInstancesAndNothingElse() {
    Job old = http.solve(Knapsacks.random(31, 5).request());
    Job recent = http.solve(Knapsacks.random(32, 5).request());
    Job waiting = http.submit(Climb.endless().put("pool", "nobody-here"));
    database
        .jdbi()
        .useHandle(
            handle -> {
              handle.execute(
                  "update jobs set created_at = now() - interval '90 days' where tenant = 'operated'");
              handle.execute(
                  "update jobs set finished_at = now() - interval '31 days' where id = ?",
                  old.id());
            });
    new Retention(database, Duration.ofDays(30)).run();
    http.get("/v1/jobs/" + old.id()).expect(404);
    http.get("/v1/jobs/" + recent.id() + "/input").expect(200);
    http.get("/v1/jobs/" + waiting.id()).expect(200);
    List<String> hashes =
        database
            .jdbi()
            .withHandle(
                handle -> handle.select("select hash from instances").mapTo(String.class).list());
    assertThat(hashes).doesNotContain(old.instanceHash());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SOLVEQ_SLOTS           | many  | SOLVEQ_SLOTS is "many", but must be a whole number
      SOLVEQ_DB_PASSWORD     | wrong | password authentication failed
      """)
  void aWrongSettingIsNamedAtStart(String name, String value, String words) {
    assertThat(refusal(stack.addWorker(Map.of(name, value)))).contains(words);
  }

  @ParameterizedTest
  @CsvSource({
    "SOLVEQ_INSPECT_SECONDS",
    "SOLVEQ_INSPECT_MEMORY_MB",
    "SOLVEQ_STREAM_HEARTBEAT_SECONDS"
  })
  void aWrongSettingOfTheApiAloneIsNamedAtStart(String name) {
    assertThat(refusal(stack.addApi(Map.of(name, "many")))).contains(name + " is \"many\"");
  }

  @Test
  void aKafkaWithoutShareGroupsIsRefusedWithTheVersionThatIsNeeded() throws Exception {
    try (Admin admin = Admin.create(Map.of("bootstrap.servers", stack.bootstrapServers()))) {
      setShareVersion(admin, 0, FeatureUpdate.UpgradeType.SAFE_DOWNGRADE);
      try {
        assertThat(refusal(stack.addApi(Map.of())))
            .contains("has no share groups", "Kafka 4.2 or later");
      } finally {
        setShareVersion(admin, 1, FeatureUpdate.UpgradeType.UPGRADE);
      }
    }
  }

  private static void setShareVersion(Admin admin, int level, FeatureUpdate.UpgradeType type)
      throws Exception {
    admin
        .updateFeatures(
            Map.of("share.version", new FeatureUpdate((short) level, type)),
            new UpdateFeaturesOptions())
        .all()
        .get();
    patiently()
        .until(
            () ->
                Optional.ofNullable(
                            admin
                                .describeFeatures()
                                .featureMetadata()
                                .get()
                                .finalizedFeatures()
                                .get("share.version"))
                        .map(range -> (int) range.maxVersionLevel())
                        .orElse(0)
                    == level);
  }

  private static String refusal(StackNode server) {
    try {
      assertThat(server.launch().awaitExit()).isEqualTo(2);
      assertThat(server.log()).doesNotContain("\tat ");
      return server.log();
    } finally {
      stack.remove(server);
    }
  }
}
