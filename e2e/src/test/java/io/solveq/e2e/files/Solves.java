package io.solveq.e2e.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Job;
import io.solveq.common.Termination;
import io.solveq.common.internal.Json;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Solves on the shared stack, with no gap. */
public final class Solves {
  private static final Map<String, Job> EXAMPLES = new ConcurrentHashMap<>();

  private Solves() {}

  static Http http() {
    return TestStack.shared().http();
  }

  static ObjectNode request(String model) {
    ObjectNode request = Json.MAPPER.createObjectNode().put("model", model);
    request.putObject("options").put("relative_gap", 0).put("time_limit", 60);
    return request;
  }

  static JsonNode exampleInstance(String model) {
    return http().get("/v1/models/" + model + "/example").expect(200).json().get("instance");
  }

  /** The model's example under its default variant, solved once for all tests. */
  static Job example(String model) {
    return EXAMPLES.computeIfAbsent(
        model, name -> http().solve(request(name).set("instance", exampleInstance(name))));
  }

  static void assertOptimum(Job job, double expected) {
    assertThat(job.termination()).as("%s", job).isEqualTo(Termination.OPTIMAL);
    assertThat(job.verified()).isTrue();
    assertSame(job.objective(), expected, job.toString());
  }

  public static void assertSame(double actual, double expected, String what) {
    assertThat(actual).as(what).isCloseTo(expected, within(1e-5 * Math.max(1, Math.abs(expected))));
  }
}
