package io.solveq.modeling.internal.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An object whose field names are data, kept in the order given. */
record MapShape(Shape key, Shape value) implements Shape {
  @Override
  public @Nullable Object read(JsonNode json, Place place) {
    if (!json.isObject()) {
      return place.expected("an object", json);
    }
    Map<Object, Object> entries = new LinkedHashMap<>();
    boolean complete = true;
    for (Map.Entry<String, JsonNode> field : json.properties()) {
      Place here = place.child(field.getKey());
      Object name = key.read(TextNode.valueOf(field.getKey()), here);
      Object content = value.read(field.getValue(), here);
      if (name == null || content == null) {
        complete = false;
      } else if (entries.put(name, content) != null) {
        here.add("means the same as an earlier key; remove one of the two");
      }
    }
    return complete ? Collections.unmodifiableMap(entries) : null;
  }

  @Override
  public ObjectNode schema(Set<Class<?>> open) {
    ObjectNode schema = RecordJson.object().put("type", "object");
    ObjectNode names = key.schema(open);
    if (names.size() > 1) {
      schema.set("propertyNames", names);
    }
    return schema.set("additionalProperties", value.schema(open));
  }
}
