package io.solveq.api.internal.studies;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.StudyKind;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.modeling.internal.binding.RecordBinder;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A study's request, with the fields that its kind takes and no others. */
record StudyForm(
    StudyKind kind,
    @Nullable ObjectNode job,
    @Nullable String name,
    @Nullable String webhook,
    @Nullable List<String> variants,
    @Nullable Map<String, List<JsonNode>> grid,
    @Nullable List<String> objectives,
    @Nullable Integer maxPoints,
    @Nullable List<ObjectNode> entrants,
    @Nullable Boolean share,
    @Nullable List<UUID> jobs,
    @Nullable ObjectNode filter,
    @Nullable List<ObjectNode> contenders,
    @Nullable String objective) {

  /** The cap on a study's size. */
  static final int MOST_JOBS = 1000;

  static final int LONGEST_NAME = 200;

  private static final Map<String, StudyKind> OWNERS =
      new TreeMap<>(
          Map.of(
              "variants",
              StudyKind.COMPARE,
              "grid",
              StudyKind.SWEEP,
              "objectives",
              StudyKind.PARETO,
              "max_points",
              StudyKind.PARETO,
              "entrants",
              StudyKind.RACE,
              "share",
              StudyKind.RACE,
              "jobs",
              StudyKind.BENCHMARK,
              "filter",
              StudyKind.BENCHMARK,
              "contenders",
              StudyKind.BENCHMARK,
              "objective",
              StudyKind.BENCHMARK));

  static StudyForm read(ObjectNode json, RequestFaults faults) {
    StudyForm form = RecordBinder.bind(json, StudyForm.class, "");
    OWNERS.forEach(
        (field, owner) -> {
          if (json.hasNonNull(field) && owner != form.kind) {
            faults.add(
                "/" + field,
                "goes with a %s study, but this is a %s. Remove it.".formatted(owner, form.kind));
          }
        });
    String name = json.path("name").asText("");
    if (name.length() > LONGEST_NAME
        || name.indexOf(0) >= 0
        || !StandardCharsets.UTF_8.newEncoder().canEncode(name)) {
      faults.add(
          "/name",
          "must be text of %s characters at most, with no NUL, but is %s"
              .formatted(LONGEST_NAME, RequestFaults.quote(name)));
    }
    return form;
  }

  /** A copy for readers of the study. A webhook's URL may hold a secret, which is not for them. */
  static ObjectNode echo(ObjectNode json) {
    return json.objectNode().<ObjectNode>setAll(json).without("webhook");
  }

  /** Refuses a study that is over the cap before any of its jobs is made. */
  static void requireWithinCap(BigInteger jobs, String pointer) {
    if (jobs.compareTo(BigInteger.valueOf(MOST_JOBS)) > 0) {
      throw BadInput.invalid(
          pointer,
          "makes %s jobs, and a study may have %s. Use fewer values, or several studies."
              .formatted(jobs, MOST_JOBS));
    }
  }
}
