package io.solveq.e2e.studies;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Job;
import io.solveq.common.Study;
import io.solveq.common.internal.Json;
import io.solveq.e2e.support.Http;
import io.solveq.formats.internal.Reference;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the tests of studies share. */
public final class StudyCalls {
  private StudyCalls() {}

  static ObjectNode job(String model, String referenceFile) {
    return Json.MAPPER
        .createObjectNode()
        .put("model", model)
        .set("instance", Json.read(Reference.text(referenceFile), JsonNode.class));
  }

  /** {@code fields} is JSON, with single quotes for double ones. */
  public static ObjectNode study(String kind, JsonNode job, String fields) {
    return json(fields).put("kind", kind).set("job", job);
  }

  static ObjectNode json(String text) {
    return Json.read(text.replace('\'', '"'), ObjectNode.class);
  }

  static ObjectNode advisorsFront() {
    return study(
        "pareto",
        job("advisors", "advisor/seed4.json"),
        "{'objectives': ['student_total', 'professor_total']}");
  }

  /** From the best student total down. */
  static List<List<Double>> publishedFront() {
    return Reference.text("advisor/frontier.tsv")
        .lines()
        .skip(1)
        .map(line -> Stream.of(line.split("\t")).map(Double::valueOf).toList())
        .sorted(Comparator.comparing(point -> -point.get(0)))
        .toList();
  }

  public static Study start(Http http, Object request) {
    return http.post("/v1/studies", request).expect(202).as(Study.class);
  }

  static Study run(Http http, Object request) {
    return http.post("/v1/studies?wait=100", request).expect(200).as(Study.class);
  }

  static Study read(Http http, UUID id) {
    return http.get("/v1/studies/" + id).expect(200).as(Study.class);
  }

  static Study awaitStudy(Http http, UUID id, Predicate<Study> condition) {
    return await()
        .atMost(Duration.ofMinutes(3))
        .pollInterval(Duration.ofMillis(200))
        .until(() -> read(http, id), condition);
  }

  public static List<Job> jobs(Http http, Study study) {
    return http.get("/v1/jobs?limit=1000&study_id=" + study.id()).items(Job.class);
  }

  static List<List<Double>> points(Study study) {
    return study.results().stream()
        .map(
            result ->
                study.objectives().stream()
                    .map(axis -> result.objectives().get(axis.name()))
                    .toList())
        .toList();
  }
}
