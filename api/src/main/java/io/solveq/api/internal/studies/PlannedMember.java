package io.solveq.api.internal.studies;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.intake.internal.Overrides;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * One job of a study, as a request. {@code origins} says where in the study's request each part
 * that sets it apart was written, both as JSON pointers.
 */
record PlannedMember(
    ObjectNode request, Map<String, JsonNode> settings, Map<String, String> origins) {
  static PlannedMember of(ObjectNode request) {
    return new PlannedMember(request, Map.of(), Map.of());
  }

  /** A copy that has {@code value} at the end of a path into the request. */
  PlannedMember with(List<String> steps, JsonNode value, String origin) {
    String path = String.join(".", steps);
    Map<String, JsonNode> moreSettings = new LinkedHashMap<>(settings);
    moreSettings.put(path, value);
    Map<String, String> moreOrigins = new HashMap<>(origins);
    if (!path.equals("changes")) {
      moreOrigins.put(
          steps.stream().map(RequestFaults::step).collect(Collectors.joining()), origin);
      JsonNode changed = replaced(request, steps, value, origin);
      // The label names every setting, so those within this one must outlast it.
      for (String inner : new TreeSet<>(settings.keySet())) {
        if (inner.startsWith(path + ".")) {
          JsonNode kept = requireNonNull(settings.get(inner));
          changed = replaced(changed, List.of(inner.split("\\.")), kept, origin);
        }
      }
      return new PlannedMember((ObjectNode) changed, moreSettings, moreOrigins);
    }
    if (!value.isArray()) {
      throw BadInput.invalid(
          origin,
          "must be a list of changes, which may be empty, but is " + RequestFaults.quote(value));
    }
    for (int i = 0; i < value.size(); i++) {
      moreOrigins.put("/changes/" + (request.path("changes").size() + i), origin + "/" + i);
    }
    return new PlannedMember(
        Overrides.apply(request, request.objectNode().set("changes", value)),
        moreSettings,
        moreOrigins);
  }

  /** Copies only what lies along the path, so that members share the rest of a large instance. */
  private static JsonNode replaced(
      JsonNode node, List<String> steps, JsonNode value, String origin) {
    if (steps.isEmpty()) {
      return value;
    }
    String step = steps.get(0);
    List<String> rest = steps.subList(1, steps.size());
    if (node instanceof ArrayNode list
        && step.matches("0|[1-9]\\d{0,8}")
        && list.has(Integer.parseInt(step))) {
      ArrayNode copy = list.arrayNode().addAll(list);
      copy.set(
          Integer.parseInt(step), replaced(list.get(Integer.parseInt(step)), rest, value, origin));
      return copy;
    }
    ObjectNode copy = Json.MAPPER.createObjectNode();
    if (node instanceof ObjectNode object) {
      copy.setAll(object);
    } else if (!node.isMissingNode() && !node.isNull()) {
      throw BadInput.invalid(
          origin,
          "cannot be set: there is no %s in %s"
              .formatted(RequestFaults.quote(step), RequestFaults.quote(node)));
    }
    return copy.set(step, replaced(copy.path(step), rest, value, origin));
  }

  boolean hasOwnInstance() {
    return settings.keySet().stream().anyMatch(path -> path.startsWith("instance."));
  }

  /** Such as {@code keep=0.9, solver=highs}. */
  String label() {
    StringJoiner label = new StringJoiner(", ").setEmptyValue("defaults");
    settings.forEach((path, value) -> label.add(label(path, value)));
    return MemberRequests.shortened(label.toString());
  }

  static String label(String path, JsonNode value) {
    if (path.equals("parameters") && !value.isEmpty()) {
      return value
          .propertyStream()
          .map(one -> label(path + "." + one.getKey(), one.getValue()))
          .collect(Collectors.joining(", "));
    }
    String shown = value.isTextual() ? value.asText() : value.toString();
    return path.equals("variant") ? shown : path.substring(path.indexOf('.') + 1) + "=" + shown;
  }

  /** Where the user wrote what a pointer into this member's request names. */
  String place(String pointer) {
    return origins.keySet().stream()
        .filter(own -> (pointer + "/").startsWith(own + "/"))
        .findFirst()
        .map(own -> origins.get(own) + pointer.substring(own.length()))
        .orElse("/job" + pointer);
  }
}
