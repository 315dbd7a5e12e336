package io.solveq.common;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A version of a model. The first variant is the default. A bundled model has no {@code digest},
 * and a {@code retired} one takes no new jobs.
 */
public record ModelInfo(
    String name,
    String version,
    @Nullable String digest,
    boolean retired,
    String description,
    List<Variant> variants,
    List<Objective> objectives) {
  /** {@code parameters} is a JSON Schema. */
  public record Variant(String name, String description, JsonNode parameters) {}

  public record Objective(String name, ObjectiveSense sense, String description) {}
}
