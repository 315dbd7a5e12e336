package io.solveq.db.internal.jobs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Options;
import io.solveq.common.internal.InstanceFiles;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.versions.Sha256;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Set;

/**
 * Hashes a request for its idempotency key. A stored hash must match in every later release, so
 * whatever release 0.1.0 did not have counts only where it differs from its default. A new option
 * needs no change here.
 */
final class Fingerprints {
  /** These always count, even when they are null. Never add to them. */
  private static final Set<String> FIRST_OPTIONS =
      Set.of(
          "time_limit",
          "relative_gap",
          "absolute_gap",
          "objective_limit",
          "solver",
          "threads",
          "memory_limit_mb",
          "seed",
          "presolve",
          "heuristics_only",
          "feasibility_tolerance",
          "integrality_tolerance",
          "solver_parameters");

  private static final JsonNode DEFAULTS =
      Json.MAPPER.valueToTree(SolveOptions.withDefaults(Json.read("{}", Options.class)));

  private Fingerprints() {}

  static String of(NewJob job) {
    NewJob.Request request = job.request();
    ArrayNode parts =
        Json.MAPPER.valueToTree(
            Arrays.asList(
                request.name(),
                request.model(),
                request.variant(),
                request.parameters(),
                options(request.options()),
                request.changes(),
                request.labels(),
                request.priority(),
                request.pool(),
                job.instance().hash(),
                job.start(),
                job.origin().parentId(),
                job.webhook()));
    // A rerun inherits the first release's encoding from its parent, without having asked for one.
    String encoding = request.encoding();
    if (encoding != null && !encoding.equals(InstanceFiles.FIRST_RELEASE_ENCODING)) {
      parts.addObject().put("encoding", encoding);
    }
    // What it asked for and not what it got, so that a repeat matches after a new publication.
    if (request.askedVersion() != null) {
      parts.addObject().put("version", request.askedVersion());
    }
    try {
      return Sha256.of(
          Json.MAPPER
              .writer()
              .with(JsonNodeFeature.WRITE_PROPERTIES_SORTED)
              .writeValueAsBytes(parts));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ObjectNode options(Options options) {
    ObjectNode counted = Json.MAPPER.valueToTree(options);
    counted
        .properties()
        .removeIf(
            option ->
                !FIRST_OPTIONS.contains(option.getKey())
                    && option.getValue().equals(DEFAULTS.get(option.getKey())));
    return counted;
  }
}
