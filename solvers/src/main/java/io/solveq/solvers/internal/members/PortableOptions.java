package io.solveq.solvers.internal.members;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.SolveOptions;
import java.io.Serializable;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Options as plain values, which a member process can read without waiting for Jackson to load. */
record PortableOptions(List<@Nullable Object> components) implements Serializable {
  private static final RecordComponent[] COMPONENTS = SolveOptions.class.getRecordComponents();

  private record JsonText(String text) implements Serializable {
    ObjectNode read() {
      return text.isEmpty()
          ? JsonNodeFactory.instance.objectNode()
          : Json.read(text, ObjectNode.class);
    }
  }

  static PortableOptions of(SolveOptions options) {
    List<@Nullable Object> components = new ArrayList<>();
    try {
      for (RecordComponent component : COMPONENTS) {
        Object value = component.getAccessor().invoke(options);
        components.add(
            value instanceof ObjectNode json
                ? new JsonText(json.isEmpty() ? "" : json.toString())
                : value);
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return new PortableOptions(components);
  }

  SolveOptions options() {
    List<@Nullable Object> values = new ArrayList<>(components);
    values.replaceAll(value -> value instanceof JsonText json ? json.read() : value);
    try {
      return SolveOptions.class
          .getConstructor(
              Arrays.stream(COMPONENTS).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(values.toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
