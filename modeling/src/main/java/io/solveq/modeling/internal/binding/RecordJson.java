package io.solveq.modeling.internal.binding;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Writes authors' records in the JSON that {@link RecordBinder} reads. */
public final class RecordJson {
  private RecordJson() {}

  /** Held apart, because reading an instance seldom needs a mapper and making one is slow. */
  private static final class Lazy {
    static final ObjectMapper MAPPER =
        JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
            .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .build();
  }

  public static JsonNode tree(Object value) {
    return Lazy.MAPPER.valueToTree(value);
  }

  /** As a user would write it: indented, and without the fields that are null. */
  public static byte[] document(Object value) {
    JsonNode tree = tree(value);
    dropNulls(tree);
    try {
      return Lazy.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(tree);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Lets go of the classes that have been written or looked at, so that they can be unloaded. */
  public static void forgetClasses() {
    Lazy.MAPPER.clearCaches();
    TypeFactory.defaultInstance().clearCache();
    BeanRules.forgetClasses();
  }

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /** {@code elevationChange} and {@code ElevationChange} give {@code elevation_change}. */
  public static String snakeCase(String javaName) {
    return PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(javaName);
  }

  static JsonNode parseOrText(String text) {
    try {
      return text.isBlank() || !text.matches("(?s)[\\[{\"].*|true|false|-?[\\d.]+([eE]-?\\d+)?")
          ? JsonNodeFactory.instance.textNode(text)
          : Lazy.MAPPER.readTree(text);
    } catch (IOException e) {
      throw new IllegalArgumentException("@Default(\"" + text + "\") is not valid JSON", e);
    }
  }

  private static void dropNulls(JsonNode node) {
    if (node instanceof ObjectNode object) {
      object.properties().removeIf(field -> field.getValue().isNull());
    }
    node.forEach(RecordJson::dropNulls);
  }
}
