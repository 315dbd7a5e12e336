package io.solveq.modeling.internal.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How one Java type looks in JSON. Reading and the schema share it, so they cannot disagree. */
interface Shape {
  /** Returns null, after reporting a fault, if no value can be made. */
  @Nullable Object read(JsonNode json, Place place);

  /** {@code open} holds the records being described, so that one that contains itself ends. */
  ObjectNode schema(Set<Class<?>> open);
}
