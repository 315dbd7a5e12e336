package io.solveq.e2e.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What clients may rely on in a document, as one sentence for each fact. */
final class Promises {
  private final Contract contract;
  private final Set<String> offered = new TreeSet<>();

  /** What a request must have, and the part of it that has to exist for that to matter. */
  private final Map<String, String> demanded = new TreeMap<>();

  private Promises(Contract contract) {
    this.contract = contract;
    contract.operations().forEach(this::addOperation);
  }

  /** What a client that was written against {@code old} would trip over. */
  static List<String> broken(Contract old, Contract current) {
    Promises before = new Promises(old);
    Promises now = new Promises(current);
    List<String> broken = new ArrayList<>();
    before.offered.stream()
        .filter(fact -> !now.offered.contains(fact))
        .forEach(fact -> broken.add("gone: " + fact));
    now.demanded.forEach(
        (part, owner) -> {
          if (before.offered.contains(owner) && !before.demanded.containsKey(part)) {
            broken.add("now required: " + part);
          }
        });
    return broken;
  }

  private void addOperation(String route, JsonNode operation) {
    offered.add(route);
    offered.add(route + " is called " + operation.path("operationId").asText());
    for (JsonNode parameter : contract.parameters(operation)) {
      String place =
          route + " " + parameter.path("in").asText() + " " + parameter.path("name").asText();
      addSchema(place, parameter.path("schema"), true);
      if (parameter.path("required").asBoolean()) {
        demanded.put(place, route);
      }
    }
    JsonNode body = contract.resolve(operation.path("requestBody"));
    if (body.path("required").asBoolean()) {
      demanded.put(route + " body", route);
    }
    addContent(route + " body", body, true);
    operation
        .path("responses")
        .forEachEntry(
            (status, response) ->
                addContent(route + " " + status, contract.resolve(response), false));
  }

  private void addContent(String place, JsonNode message, boolean sent) {
    offered.add(place);
    message.path("headers").forEachEntry((name, header) -> offered.add(place + " header " + name));
    message
        .path("content")
        .forEachEntry(
            (type, content) -> addSchema(place + " " + type + " $", content.path("schema"), sent));
  }

  private void addSchema(String place, JsonNode reference, boolean sent) {
    JsonNode schema = contract.resolve(reference);
    offered.add(place);
    offered.add(place + " has type " + types(schema));
    schema.path("enum").forEach(value -> offered.add(place + " may be " + value));
    for (JsonNode name : schema.path("required")) {
      if (sent) {
        demanded.put(place + "." + name.asText(), place);
      } else {
        offered.add(place + "." + name.asText() + " is always there");
      }
    }
    schema
        .path("properties")
        .forEachEntry((name, field) -> addSchema(place + "." + name, field, sent));
    for (String container : List.of("items", "additionalProperties")) {
      if (schema.path(container).isObject()) {
        addSchema(place + "[]", schema.get(container), sent);
      }
    }
    for (String choice : List.of("anyOf", "oneOf")) {
      schema.path(choice).forEach(branch -> addSchema(place, branch, sent));
    }
  }

  private Set<String> types(JsonNode schema) {
    JsonNode type = schema.path("type");
    Set<String> types = new TreeSet<>();
    (type.isTextual() ? Stream.of(type) : type.valueStream())
        .forEach(name -> types.add(name.asText()));
    for (String choice : List.of("anyOf", "oneOf")) {
      schema.path(choice).forEach(branch -> types.addAll(types(contract.resolve(branch))));
    }
    return types;
  }
}
