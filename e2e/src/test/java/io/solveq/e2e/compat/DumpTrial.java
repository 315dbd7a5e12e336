package io.solveq.e2e.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Job;
import io.solveq.common.JobState;
import io.solveq.common.Study;
import io.solveq.common.Termination;
import io.solveq.common.internal.Json;
import io.solveq.e2e.jobs.Knapsacks;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.Reply;
import io.solveq.e2e.support.TestStack;
import io.solveq.e2e.testmodels.climb.Climb;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Writes this release's dump, with jobs in every state. Run it once for a release, and keep the
 * older ones.
 */
class DumpTrial {
  static JsonNode answer(Http http, String path) {
    Reply reply = http.with("Accept", "application/json, */*").get(path).expect(200);
    return String.valueOf(reply.header("Content-Type")).contains("json")
        ? reply.json()
        : Json.MAPPER.getNodeFactory().textNode(reply.text());
  }

  @Test
  void record() throws Exception {
    assumeTrue(Boolean.getBoolean("compat.record"), "it writes only with -Dcompat.record=true");
    try (TestStack stack = TestStack.named("dump").start()) {
      Http http = stack.http();
      Knapsacks knapsack = Knapsacks.random(1, 8);
      Job solved =
          http.solve(
              knapsack.request().put("variant", "lightest").put("name", "Caf\u00e9 \"north\"\t1"));
      http.post(
              "/v1/jobs/" + solved.id() + "/rerun?wait=60",
              Map.of("changes", List.of(Map.of("constrain", "pack[0] + pack[1] >= 3"))))
          .expect(200);
      Job linear =
          http.solve(
              null,
              Http.Upload.of(
                  "small.lp", "Minimize\n cost: 2 x + 3 y\nSubject To\n need: x + y >= 4\nEnd\n"));
      List<String> paths = storePublishedAndRouted(http);
      http.solve(Climb.request(2, 0.3, Climb.Then.CRASH));
      http.post(
              "/v1/jobs/"
                  + http.awaitJob(http.submit(Climb.endless()).id(), job -> job.objective() != null)
                      .id()
                  + "/cancel?wait=60")
          .expect(200);
      String study =
          http.post("/v1/studies?wait=60", Map.of("kind", "compare", "job", knapsack.request()))
              .expect(200)
              .json()
              .required("id")
              .asText();
      http.awaitJob(
          http.submit(labelled(Climb.request(4, 3), "running", 4)).id(),
          job -> job.objective() != null);
      stack.worker().kill();
      http.submit(labelled(knapsack.request(), "queued", knapsack.optimum()));

      List<Job> jobs = http.get("/v1/jobs").items(Job.class);
      assertThat(jobs).extracting(Job::state).contains(JobState.values());
      paths.addAll(
          List.of(
              "/v1/studies/" + study,
              "/v1/jobs/" + linear.id() + "/constraints",
              "/v1/jobs/" + solved.id() + "/variables"));
      for (Job job : jobs) {
        Stream.of("", "/solutions", "/events", "/log")
            .filter(part -> job.state().hasEnded())
            .forEach(part -> paths.add("/v1/jobs/" + job.id() + part));
        paths.add("/v1/jobs/" + job.id() + "/input");
        if (job.termination() == Termination.INFEASIBLE) {
          paths.add("/v1/jobs/" + job.id() + "/explanation");
        }
      }
      try (var database = stack.connect()) {
        Dump dump = Dump.take(database, new TreeMap<>());
        paths.forEach(path -> dump.answers().put(path, answer(http, path)));
        Json.MAPPER
            .writerWithDefaultPrettyPrinter()
            .writeValue(
                Files.newOutputStream(
                    ReleaseRecords.ofThisRelease("database", "json"),
                    StandardOpenOption.CREATE_NEW),
                dump);
      }
    }
  }

  /** Returns the routes that show them. */
  private static List<String> storePublishedAndRouted(Http http) {
    String model =
        """
        param room;
        var x >= 0;
        maximize gain: 3 * x;
        subject to fits: x <= room;
        solve;
        printf "%g", x > "plan.txt";
        """;
    Map<String, Object> request = Map.of("model", "tiny", "instance", Map.of("room", 4));
    http.publish("tiny", Http.Upload.of("core.mod", model)).expect(201);
    String first = "/v1/jobs/" + http.solve(request).id();
    http.publish("tiny", Http.Upload.of("core.mod", model.replace("3 *", "5 *"))).expect(200);
    Map<String, Object> benchmark =
        Map.of(
            "kind", "benchmark",
            "filter", Map.of("model", "tiny"),
            "contenders", List.of(Map.of("model_digest", "parent"), Map.of("name", "later")));
    Study study = http.post("/v1/studies?wait=60", benchmark).expect(200).as(Study.class);
    Job routed = http.solve(http.get("/v1/models/routing/example?size=4").expect(200).json());
    return new ArrayList<>(
        List.of(
            "/v1/models/tiny/versions",
            "/v1/models/tiny/source",
            first + "/constraints",
            first + "/duals",
            first + "/solution?file=plan.txt",
            "/v1/studies/" + study.id(),
            "/v1/jobs/" + routed.id() + "/solution?format=tables"));
  }

  private static ObjectNode labelled(ObjectNode request, String name, double answer) {
    request.put("name", name).putObject("labels").put("answer", Double.toString(answer));
    return request;
  }
}
