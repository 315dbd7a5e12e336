package io.solveq.api.internal.console;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.RequestFaults;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The start of a document that may be huge. {@code sizes} has the whole size of each array or
 * object that was cut short, by JSON pointer.
 */
record Outline(JsonNode start, Map<String, Integer> sizes) {
  private static final int MOST_ENTRIES = 200;
  private static final int MOST_VALUES = 5_000;

  /** Past the budget, a container keeps this many, so that every field of a record still shows. */
  private static final int FEWEST_ENTRIES = 20;

  static Outline of(JsonNode document) {
    Cutter cutter = new Cutter();
    return new Outline(cutter.cut(document, ""), cutter.sizes);
  }

  private static final class Cutter {
    private final Map<String, Integer> sizes = new LinkedHashMap<>();
    private int values;

    JsonNode cut(JsonNode node, String pointer) {
      values++;
      int before = values;
      JsonNode kept = node;
      if (node.isArray()) {
        ArrayNode array = Json.MAPPER.createArrayNode();
        for (int i = 0; i < node.size() && hasRoom(i, values - before); i++) {
          array.add(cut(node.get(i), pointer + "/" + i));
        }
        kept = array;
      } else if (node.isObject()) {
        ObjectNode object = Json.MAPPER.createObjectNode();
        for (Map.Entry<String, JsonNode> field : node.properties()) {
          if (!hasRoom(object.size(), values - before)) {
            break;
          }
          object.set(
              field.getKey(), cut(field.getValue(), pointer + RequestFaults.step(field.getKey())));
        }
        kept = object;
      }
      if (kept.size() < node.size()) {
        sizes.put(pointer, node.size());
      }
      return kept;
    }

    private static boolean hasRoom(int entries, int used) {
      return entries < FEWEST_ENTRIES || (entries < MOST_ENTRIES && used < MOST_VALUES);
    }
  }
}
