package io.solveq.e2e.mathprog;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Job;
import io.solveq.common.Termination;
import io.solveq.e2e.files.Solves;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import io.solveq.e2e.support.TextExamples;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples in text give the answers of the bundled models, variant by variant. */
class BundledAsTextTest {
  private static final Http HTTP = TestStack.shared().http();

  @BeforeAll
  static void publish() {
    HTTP.publish("trails", TextExamples.files("hiking")).expect(201);
    HTTP.publish("pairing", TextExamples.files("advisors")).expect(201);
  }

  private static ObjectNode generated(String model, String variant, int seed) {
    ObjectNode request =
        HTTP.get("/v1/models/" + model + "/example?size=14&seed=" + seed)
            .as(ObjectNode.class)
            .put("variant", variant);
    request.putObject("options").put("relative_gap", 0);
    return request;
  }

  private static void assertSameAnswer(ObjectNode bundled, ObjectNode text) {
    Job expected = HTTP.solve(bundled);
    Job job = HTTP.solve(text);
    assertThat(job.termination())
        .as("%s", job)
        .isEqualTo(expected.termination())
        .isEqualTo(Termination.OPTIMAL);
    assertThat(job.objectiveName()).isEqualTo(expected.objectiveName());
    Solves.assertSame(job.objective(), expected.objective(), job.toString());
  }

  @ParameterizedTest
  @CsvSource({"shortest_path, 1", "least_climb, 2", "minimum_elevation_change, 3"})
  void hiking(String variant, int seed) {
    ObjectNode bundled = generated("hiking", variant, seed);
    ObjectNode text = bundled.deepCopy().put("model", "trails");
    ObjectNode instance = text.withObjectProperty("instance");
    for (JsonNode trail : instance.remove("trails")) {
      String from = trail.get("from").asText();
      String to = trail.get("to").asText();
      instance.withArrayProperty("TRAIL").addArray().add(from).add(to);
      instance.withObjectProperty("length").withObjectProperty(from).set(to, trail.get("distance"));
      instance
          .withObjectProperty("rise")
          .withObjectProperty(from)
          .set(to, trail.get("elevation_change"));
    }
    assertSameAnswer(bundled, text);
  }

  @ParameterizedTest
  @CsvSource({"additive, default", "multiplicative, multiplicative", "fair, fair"})
  void advisors(String variant, String textVariant) {
    ObjectNode bundled = generated("advisors", variant, 4);
    if (variant.equals("fair")) {
      bundled.putObject("parameters").put("student_min", 3).put("professor_min", 6.5);
    }
    ObjectNode text = bundled.deepCopy().put("model", "pairing").put("variant", textVariant);
    ObjectNode instance = text.putObject("instance");
    for (JsonNode student : bundled.at("/instance/students")) {
      instance.withArrayProperty("STUDENT").add(student.get("name"));
      instance.withObjectProperty("likes").set(student.get("name").asText(), student.get("scores"));
    }
    for (JsonNode professor : bundled.at("/instance/professors")) {
      String name = professor.get("name").asText();
      instance.withArrayProperty("PROFESSOR").add(name);
      instance.withObjectProperty("places").set(name, professor.get("capacity"));
      professor
          .get("scores")
          .forEachEntry(
              (student, score) ->
                  instance
                      .withObjectProperty("liked")
                      .withObjectProperty(student)
                      .set(name, score));
    }
    assertSameAnswer(bundled, text);
  }

  @ParameterizedTest
  @CsvSource({"trails, shortest_path, 2", "pairing, default, 24"})
  void theExampleGivesOneAnswerAsJsonAsAWorkbookAndAsADataSection(
      String model, String variant, double optimum) {
    Map<String, String> request = Map.of("model", model, "variant", variant);
    ObjectNode json =
        HTTP.get("/v1/models/" + model + "/example")
            .expect(200)
            .as(ObjectNode.class)
            .put("variant", variant);
    byte[] workbook = HTTP.get("/v1/models/" + model + "/example?format=xlsx").expect(200).bytes();
    Http.Upload section =
        Stream.of(TextExamples.files(model.equals("trails") ? "hiking" : "advisors"))
            .filter(file -> file.name().endsWith(".dat"))
            .findFirst()
            .orElseThrow();

    assertThat(
            List.of(
                HTTP.solve(json),
                HTTP.solve(request, new Http.Upload("plan.xlsx", workbook)),
                HTTP.solve(request, section)))
        .extracting(Job::objective)
        .containsOnly(optimum);
  }

  @Test
  void aFaultInAnInstanceHasItsPointerAndAConflictTheAuthorsNames() {
    ObjectNode request = HTTP.get("/v1/models/pairing/example").as(ObjectNode.class);
    request.withObject("/instance/places").put("P2", -1);
    assertThat(HTTP.post("/v1/jobs", request).expect(422).text())
        .contains("/instance/places/P2", "-1");

    request.withObject("/instance/places").put("P2", 1);
    Job full = HTTP.solve(request);
    Map<String, Object> strict = Map.of("variant", "fair", "parameters", Map.of("student_min", 3));
    Job job =
        HTTP.post("/v1/jobs/" + full.id() + "/rerun?wait=60", strict).expect(200).as(Job.class);
    assertThat(job.termination()).isEqualTo(Termination.INFEASIBLE);
    assertThat(HTTP.get("/v1/jobs/" + job.id() + "/explanation").expect(200).text())
        .contains("student_floor[S1]", "capacity[P1]");
  }
}
