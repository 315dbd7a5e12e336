package io.solveq.intake.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lays one request over another, as a rerun does. */
public final class Overrides {
  private static final Set<String> MERGED = Set.of("options", "parameters", "labels");

  private static final Set<String> VERSION = Set.of("model_version", "model_digest");

  private Overrides() {}

  /**
   * Options, parameters and labels merge key by key, and null takes a key back to its default.
   * Changes add up. Any other field is replaced. Another model or variant drops what belonged to
   * the old one.
   */
  public static ObjectNode apply(ObjectNode base, ObjectNode overrides) {
    ObjectNode result = base.objectNode().setAll(base);
    if (differs(base, overrides, "model") || VERSION.stream().anyMatch(overrides::has)) {
      result.remove(VERSION);
    }
    if (differs(base, overrides, "model")) {
      result.remove(List.of("variant", "parameters", "changes"));
    } else if (differs(base, overrides, "variant")) {
      result.remove("parameters");
    }
    for (Map.Entry<String, JsonNode> field : overrides.properties()) {
      JsonNode old = result.path(field.getKey());
      JsonNode value = field.getValue();
      if (MERGED.contains(field.getKey())
          && old instanceof ObjectNode kept
          && value instanceof ObjectNode added) {
        value = merge(kept, added);
      } else if (field.getKey().equals("changes")
          && old instanceof ArrayNode kept
          && value instanceof ArrayNode added) {
        value = kept.arrayNode().addAll(kept).addAll(added);
      }
      result.set(field.getKey(), value);
    }
    return result;
  }

  private static ObjectNode merge(ObjectNode kept, ObjectNode added) {
    ObjectNode merged = kept.objectNode().setAll(kept);
    for (Map.Entry<String, JsonNode> entry : added.properties()) {
      if (entry.getValue().isNull() && kept.has(entry.getKey())) {
        merged.remove(entry.getKey());
      } else {
        merged.set(entry.getKey(), entry.getValue());
      }
    }
    return merged;
  }

  private static boolean differs(ObjectNode base, ObjectNode overrides, String field) {
    return base.hasNonNull(field)
        && overrides.hasNonNull(field)
        && !base.path(field).equals(overrides.path(field));
  }
}
