package io.solveq.modeling.internal.binding;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.input.BadInput;
import java.util.HashSet;
import java.util.function.Consumer;

/**
 * Turns users' JSON into records. Unlike a deserializer it goes on after a fault, so that a user
 * learns of all of them at once.
 */
public final class RecordBinder {
  private RecordBinder() {}

  /**
   * A component is optional if it is {@code @Nullable} or has a {@code @Default}.
   *
   * @throws BadInput with every fault, at pointers below {@code pointer}
   */
  public static <T> T bind(JsonNode json, Class<T> type, String pointer) {
    return bind(json, type, pointer, warning -> {});
  }

  public static <T> T bind(
      JsonNode json, Class<T> type, String pointer, Consumer<String> warnings) {
    Place root = Place.root(pointer, warnings);
    Object value = Shapes.of(type).read(json, root);
    root.throwIfFaulty();
    return type.cast(requireNonNull(value));
  }

  /** The JSON Schema of what {@link #bind} accepts. */
  public static ObjectNode schema(Class<?> type) {
    ObjectNode schema = RecordJson.object();
    schema.put("$schema", "https://json-schema.org/draft/2020-12/schema");
    return schema.setAll(Shapes.of(type).schema(new HashSet<>()));
  }
}
