package io.solveq.common.internal.versions;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.ModelInfo;
import java.util.List;
import java.util.Map;

/**
 * What is known of a published model without running its code. A text model has the {@code
 * specifications} of its variants.
 */
public record ModelDescription(
    ModelInfo info, JsonNode schema, List<Format> fileTypes, Map<String, JsonNode> specifications) {
  /** A type of file, less the code that recognizes it. */
  public record Format(String name, String title, List<String> extensions) {}
}
