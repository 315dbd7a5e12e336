package io.solveq.common;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** A model that the service can solve. The first variant is the default. */
public record ModelInfo(
    String name,
    String version,
    String description,
    List<Variant> variants,
    List<Objective> objectives) {
  /** {@code parameters} is a JSON Schema. */
  public record Variant(String name, String description, JsonNode parameters) {}

  public record Objective(String name, ObjectiveSense sense, String description) {}
}
