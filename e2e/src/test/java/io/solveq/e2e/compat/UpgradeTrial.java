package io.solveq.e2e.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Job;
import io.solveq.common.JobState;
import io.solveq.common.Study;
import io.solveq.common.Termination;
import io.solveq.common.internal.Json;
import io.solveq.e2e.jobs.EventAssertions;
import io.solveq.e2e.jobs.Knapsacks;
import io.solveq.e2e.support.Cli;
import io.solveq.e2e.support.Endless;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/**
 * The steps of an upgrade, with the processes and the client of release 0.1.0. It builds that from
 * the repository's history, and so is not part of the build.
 */
class UpgradeTrial {
  private static final String RELEASE = "9f6a9ef3272944a354e06f97307207b9366e8fb8";
  private static final Knapsacks KNAPSACK = Knapsacks.random(1, 12);
  private static final String UNSERVED_POOL = "later";

  @AutoClose private final TestStack stack = TestStack.named("upgrade").apis(0).workers(0).build();

  @Test
  void whatItStoredOpensWholeAndItServesMeanwhile() throws Exception {
    OldRelease release = OldRelease.built(RELEASE);
    stack.postgres().start();
    stack.kafka().start();
    release.migrate(stack);
    Http now;
    Study running;
    try (OldRelease.Server api = release.start("api", stack);
        OldRelease.Server worker = release.start("worker", stack)) {
      Http old = api.http();
      storeEnded(old, worker);
      old.post("/v1/studies", compare(KNAPSACK.request().put("pool", UNSERVED_POOL))).expect(202);
      running = startEndless(old);
      assertThat(jobs(old)).extracting(Job::state).contains(JobState.values());
      assertThat(studies(old)).extracting(Study::state).contains(JobState.values());
      Map<String, JsonNode> answers = answers(old);

      new Cli(stack.settings()).run("migrate").expect(0);
      now = stack.addApi(Map.of()).start().http();

      for (Http replica : List.of(old, now)) {
        answers.forEach(
            (path, answer) ->
                StoredDataTest.assertHolds(path, answer, DumpTrial.answer(replica, path)));
      }
      System.out.println(answers.size() + " answers are the same from both releases");
      assertSolvedBy("old-", now, old.solve(KNAPSACK.request()).id());
      UUID later = now.submit(KNAPSACK.request()).id();
      assertSolvedBy("old-", now, old.solve(KNAPSACK.request()).id());
      assertThat(now.job(later).waitingReason()).contains("release");
      stack.addWorker(Map.of()).start();
      assertSolvedBy("worker-", now, later);
      assertClientWorks(release.against(now));
      assertThat(now.job(member(running)).attempts()).hasSize(1);
    }

    Job resumed = now.awaitJob(member(running), job -> job.attempts().size() == 2);
    assertThat(resumed.attempts().get(1).worker()).startsWith("worker-");
    assertThat(resumed.objective()).isNotNull();
    now.post("/v1/studies/" + running.id() + "/cancel?wait=60").expect(200);
    stack.addWorker(Map.of("SOLVEQ_POOL", UNSERVED_POOL)).start();
    await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> studies(now).stream().allMatch(study -> study.state().hasEnded()));
    assertThat(jobs(now))
        .filteredOn(job -> job.pool().equals(UNSERVED_POOL))
        .isNotEmpty()
        .allMatch(job -> job.termination() == Termination.OPTIMAL)
        .allSatisfy(job -> EventAssertions.assertSound(now, job));
    EventAssertions.assertSound(now, now.job(resumed.id()));
  }

  private static void storeEnded(Http old, OldRelease.Server worker) {
    UUID solved = old.solve(KNAPSACK.request().put("name", "Caf\u00e9 \"north\"")).id();
    old.post(
            "/v1/jobs/" + solved + "/rerun?wait=60",
            Map.of("changes", List.of(Map.of("constrain", "pack[0] + pack[1] >= 3"))))
        .expect(200);
    old.solve(
        null, Http.Upload.of("a.lp", "Minimize\n c: 2 x + 3 y\nSubject To\n r: x + y >= 4\nEnd\n"));
    old.solve(null, Http.Upload.of("b.lp", "Maximize\n c: x\nSubject To\n r: x - y >= 4\nEnd\n"));
    old.solve(endless(2));
    ObjectNode knapsack = KNAPSACK.request();
    Stream.of(
            compare(knapsack),
            Map.of("kind", "sweep", "job", knapsack, "grid", Map.of("options.seed", List.of(1, 2))),
            Map.of(
                "kind",
                "pareto",
                "job",
                knapsack,
                "objectives",
                List.of("value", "weight"),
                "max_points",
                4),
            Map.of(
                "kind",
                "race",
                "job",
                knapsack,
                "entrants",
                List.of(Map.of("solver", "highs"), Map.of("solver", "scip"))))
        .forEach(study -> old.post("/v1/studies?wait=100", study).expect(200));
    old.post("/v1/studies/" + startEndless(old).id() + "/cancel?wait=60").expect(200);

    Study doomed = startEndless(old);
    for (int attempt = 1; !old.job(member(doomed)).state().hasEnded(); attempt++) {
      int killed = attempt;
      worker.running().process().children().forEach(ProcessHandle::destroyForcibly);
      old.awaitJob(member(doomed), job -> job.state().hasEnded() || job.attempts().size() > killed);
    }
    old.get("/v1/studies/" + doomed.id() + "?wait=60").expect(200);
  }

  /** Without the options that the release does not know. */
  private static ObjectNode endless(int seconds) {
    ObjectNode request = Json.MAPPER.valueToTree(Endless.job().build());
    request.withObjectProperty("options").put("time_limit", seconds).removeNulls();
    return request;
  }

  private static Map<String, Object> compare(JsonNode job) {
    return Map.of("kind", "compare", "job", job);
  }

  /** A study of one job, which has a solution and goes on. */
  private static Study startEndless(Http http) {
    Map<String, Object> request =
        Map.of(
            "kind", "sweep",
            "job", endless(900),
            "grid", Map.of("options.seed", List.of(1)));
    UUID id = http.post("/v1/studies", request).expect(202).as(Study.class).id();
    Study study =
        await()
            .atMost(Duration.ofMinutes(1))
            .until(
                () -> http.get("/v1/studies/" + id).as(Study.class),
                now -> now.state() == JobState.RUNNING);
    http.awaitJob(member(study), job -> job.objective() != null);
    return study;
  }

  private static UUID member(Study study) {
    return study.results().get(0).jobId();
  }

  /** Of what has not ended, only the input stays as it is. */
  private static Map<String, JsonNode> answers(Http http) {
    Map<String, JsonNode> answers = new TreeMap<>();
    Stream.concat(
            jobs(http).stream()
                .flatMap(job -> parts(job).map(part -> "/v1/jobs/" + job.id() + part)),
            studies(http).stream()
                .filter(study -> study.state().hasEnded())
                .flatMap(
                    study ->
                        Stream.of("", "/events").map(part -> "/v1/studies/" + study.id() + part)))
        .forEach(path -> answers.put(path, DumpTrial.answer(http, path)));
    return answers;
  }

  private static Stream<String> parts(Job job) {
    if (!job.state().hasEnded()) {
      return Stream.of("/input");
    }
    Stream<String> results =
        job.solutionCount() > 0 && job.termination() != Termination.UNBOUNDED
            ? Stream.of("/solution", "/solution?format=text", "/variables", "/constraints")
            : Stream.of("/explanation");
    return Stream.concat(Stream.of("", "/input", "/solutions", "/events", "/log"), results);
  }

  private static void assertSolvedBy(String worker, Http http, UUID id) {
    Job job = http.awaitEnd(id);
    assertThat(job.objective()).isEqualTo(KNAPSACK.optimum());
    assertThat(job.attempts().get(0).worker()).startsWith(worker);
  }

  private static void assertClientWorks(Cli client) {
    client.runWithInput(Json.write(KNAPSACK.request()), "submit", "-").expect(0);
    assertThat(
            client
                .run("solution", "last", "--format", "json")
                .expect(0)
                .json()
                .get("objective")
                .asDouble())
        .isEqualTo(KNAPSACK.optimum());
    Stream.of("jobs", "models", "workers", "study list", "status last", "watch last", "rerun last")
        .forEach(command -> client.run((Object[]) command.split(" ")).expect(0));
  }

  private static List<Job> jobs(Http http) {
    return http.get("/v1/jobs").items(Job.class);
  }

  private static List<Study> studies(Http http) {
    return http.get("/v1/studies").items(Study.class);
  }
}
