package io.solveq.modeling.internal.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A list, or a set in the order given. */
record ListShape(Shape element, boolean distinct, boolean oneOrMany) implements Shape {
  @Override
  public @Nullable Object read(JsonNode json, Place place) {
    if (!json.isArray()) {
      if (!oneOrMany) {
        return place.expected("a list", json);
      }
      Object only = element.read(json, place);
      return only == null ? null : distinct ? Set.of(only) : List.of(only);
    }
    Collection<Object> items = distinct ? new LinkedHashSet<>() : new ArrayList<>(json.size());
    boolean complete = true;
    for (int i = 0; i < json.size(); i++) {
      Object item = element.read(json.get(i), place.child(i));
      if (item == null) {
        complete = false;
      } else if (!items.add(item)) {
        place.child(i).add("repeats an earlier item; remove it");
      }
    }
    if (!complete) {
      return null;
    }
    return items instanceof Set<Object> set ? Collections.unmodifiableSet(set) : List.copyOf(items);
  }

  @Override
  public ObjectNode schema(Set<Class<?>> open) {
    ObjectNode list = RecordJson.object().put("type", "array");
    list.set("items", element.schema(open));
    if (distinct) {
      list.put("uniqueItems", true);
    }
    if (!oneOrMany) {
      return list;
    }
    ObjectNode either = RecordJson.object();
    either.putArray("anyOf").add(element.schema(open)).add(list);
    return either;
  }
}
