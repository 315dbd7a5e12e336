package io.solveq.cli.requests;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.solveq.cli.outcome.Refusal;
import io.solveq.common.internal.Json;

/** A {@code key=value} from the command line. */
public record KeyValue(String key, String text) {
  public static KeyValue parse(String option, String given) {
    return split(option, given, given.indexOf('='));
  }

  /** For a key that may itself hold an equals sign, as a variable's name may. */
  static KeyValue parseAtLast(String option, String given) {
    return split(option, given, given.lastIndexOf('='));
  }

  /** What reads as JSON is JSON, and all else is a string. */
  public static JsonNode json(String text) {
    try {
      JsonNode json =
          Json.MAPPER
              .reader()
              .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
              .without(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
              .readTree(text);
      return json.isMissingNode() ? TextNode.valueOf(text) : json;
    } catch (JsonProcessingException e) {
      return TextNode.valueOf(text);
    }
  }

  public JsonNode value() {
    return json(text);
  }

  /** A dotted key leads into objects, which are made as needed. */
  public void setIn(ObjectNode target) {
    int dot = key.indexOf('.');
    if (dot < 0) {
      target.set(key, value());
    } else {
      new KeyValue(key.substring(dot + 1), text).setIn(child(target, key.substring(0, dot)));
    }
  }

  static ObjectNode child(ObjectNode parent, String field) {
    if (parent.hasNonNull(field) && !parent.get(field).isObject()) {
      throw Refusal.badInput("\"" + field + "\" must be an object, but is " + parent.get(field));
    }
    return parent.withObjectProperty(field);
  }

  private static KeyValue split(String option, String given, int at) {
    if (at < 1) {
      throw Refusal.badInput(option + " takes key=value, but was given \"" + given + "\"");
    }
    return new KeyValue(given.substring(0, at), given.substring(at + 1));
  }
}
