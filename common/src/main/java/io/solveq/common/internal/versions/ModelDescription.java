package io.solveq.common.internal.versions;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.ModelInfo;
import java.util.List;

/** What is known of a published model without running its code. */
public record ModelDescription(ModelInfo info, JsonNode schema, List<Format> fileTypes) {
  /** A type of file, less the code that recognizes it. */
  public record Format(String name, String title, List<String> extensions) {}
}
