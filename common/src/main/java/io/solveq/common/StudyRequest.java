package io.solveq.common;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.internal.Json;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A study to run. {@code variants} goes with compare, {@code grid} with sweep, {@code objectives}
 * and {@code maxPoints} with pareto, and {@code entrants} and {@code share} with race.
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
    @Nullable Boolean share) {
  /** A study that shares nothing. */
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
    this(kind, job, name, variants, grid, objectives, maxPoints, entrants, webhook, null);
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

  public StudyRequest named(String name) {
    return new StudyRequest(
        kind, job, name, variants, grid, objectives, maxPoints, entrants, webhook, share);
  }

  /** Has this address called when the study ends. */
  public StudyRequest withWebhook(URI address) {
    return new StudyRequest(
        kind,
        job,
        name,
        variants,
        grid,
        objectives,
        maxPoints,
        entrants,
        address.toString(),
        share);
  }

  /** Has the entrants of this race take each other's best solution. */
  public StudyRequest sharing() {
    return new StudyRequest(
        kind, job, name, variants, grid, objectives, maxPoints, entrants, webhook, true);
  }
}
