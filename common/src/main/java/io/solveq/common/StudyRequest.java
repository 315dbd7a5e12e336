package io.solveq.common;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.Json;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A study to run. {@code variants} goes with compare, {@code grid} with sweep, {@code objectives}
 * and {@code maxPoints} with pareto, {@code entrants} and {@code share} with race, and the last
 * four with benchmark.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record StudyRequest(
    StudyKind kind,
    JobRequest job,
    @Nullable String name,
    @Nullable List<String> variants,
    @Nullable Map<String, List<JsonNode>> grid,
    @Nullable List<String> objectives,
    @Nullable Integer maxPoints,
    @Nullable List<Options> entrants,
    @Nullable String webhook,
    @Nullable Boolean share,
    @Nullable List<UUID> jobs,
    @Nullable Map<String, JsonNode> filter,
    @Nullable List<JobRequest> contenders,
    @Nullable String objective) {

  /** A study that shares nothing, and is no benchmark. */
  public StudyRequest(
      StudyKind kind,
      JobRequest job,
      @Nullable String name,
      @Nullable List<String> variants,
      @Nullable Map<String, List<JsonNode>> grid,
      @Nullable List<String> objectives,
      @Nullable Integer maxPoints,
      @Nullable List<Options> entrants,
      @Nullable String webhook) {
    this(
        kind,
        job,
        name,
        variants,
        grid,
        objectives,
        maxPoints,
        entrants,
        webhook,
        null,
        null,
        null,
        null,
        null);
  }

  /** With no variants named, all of the model's are compared. */
  public static StudyRequest compare(JobRequest job, String... variants) {
    List<String> named = variants.length == 0 ? null : List.of(variants);
    return new StudyRequest(StudyKind.COMPARE, job, null, named, null, null, null, null, null);
  }

  /** The grid's keys are paths such as {@code parameters.keep}. */
  public static StudyRequest sweep(JobRequest job, Map<String, ? extends List<?>> grid) {
    Map<String, List<JsonNode>> axes = new LinkedHashMap<>();
    grid.forEach(
        (path, values) ->
            axes.put(path, values.stream().<JsonNode>map(Json.MAPPER::valueToTree).toList()));
    return new StudyRequest(StudyKind.SWEEP, job, null, null, axes, null, null, null, null);
  }

  /** With null for {@code maxPoints}, the whole front is sought. */
  public static StudyRequest pareto(
      JobRequest job, String first, String second, @Nullable Integer maxPoints) {
    return new StudyRequest(
        StudyKind.PARETO, job, null, null, null, List.of(first, second), maxPoints, null, null);
  }

  public static StudyRequest race(JobRequest job, List<Options> entrants) {
    return new StudyRequest(StudyKind.RACE, job, null, null, null, null, null, entrants, null);
  }

  /** Runs these past jobs under each contender, which names what differs, as a rerun does. */
  public static StudyRequest benchmark(List<UUID> jobs, List<JobRequest> contenders) {
    return benchmark(contenders).with("jobs", jobs);
  }

  /** The same, for the jobs that the history's filters find, such as {@code model}. */
  public static StudyRequest benchmark(Map<String, ?> filter, List<JobRequest> contenders) {
    return benchmark(contenders).with("filter", filter);
  }

  private static StudyRequest benchmark(List<JobRequest> contenders) {
    JobRequest common = JobRequest.builder().build();
    return new StudyRequest(StudyKind.BENCHMARK, common, null, null, null, null, null, null, null)
        .with("contenders", contenders);
  }

  /** Has this benchmark compare a named objective, and not each job's last. */
  public StudyRequest comparing(String objective) {
    return with("objective", objective);
  }

  public StudyRequest named(String name) {
    return with("name", name);
  }

  /** Has this address called when the study ends. */
  public StudyRequest withWebhook(URI address) {
    return with("webhook", address.toString());
  }

  /** Has the entrants of this race take each other's best solution. */
  public StudyRequest sharing() {
    return with("share", true);
  }

  private StudyRequest with(String field, Object value) {
    ObjectNode json = Json.MAPPER.valueToTree(this);
    return Json.MAPPER.convertValue(json.putPOJO(field, value), StudyRequest.class);
  }
}
