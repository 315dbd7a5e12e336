package io.solveq.e2e.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** An OpenAPI document. */
record Contract(JsonNode document) {
  static final Path SOURCE =
      TestStack.CHECKOUT.resolve("api/src/main/resources/META-INF/openapi.yaml");

  private static final JsonSchemaFactory SCHEMAS =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);

  static Contract read(Path yaml) throws IOException {
    return new Contract(new YAMLMapper().readTree(yaml.toFile()));
  }

  /** By names such as {@code GET /v1/jobs/{id}}. */
  Map<String, JsonNode> operations() {
    Map<String, JsonNode> operations = new TreeMap<>();
    for (Map.Entry<String, JsonNode> path : document.path("paths").properties()) {
      path.getValue()
          .forEachEntry(
              (method, operation) ->
                  operations.put(method.toUpperCase(Locale.ROOT) + " " + path.getKey(), operation));
    }
    return operations;
  }

  JsonNode resolve(JsonNode node) {
    return node.has("$ref")
        ? resolve(document.requiredAt(node.get("$ref").asText().substring(1)))
        : node;
  }

  List<JsonNode> parameters(JsonNode operation) {
    return operation.path("parameters").valueStream().map(this::resolve).toList();
  }

  /**
   * Stricter than the document, which leaves room for later fields: here an unlisted one is a
   * fault.
   */
  List<String> faults(JsonNode schema, JsonNode value) {
    ObjectNode whole = schema.deepCopy();
    whole.putObject("components").set("schemas", document.at("/components/schemas").deepCopy());
    close(whole);
    SchemaValidatorsConfig config =
        SchemaValidatorsConfig.builder().formatAssertionsEnabled(true).build();
    return SCHEMAS.getSchema(whole, config).validate(value).stream().map(Object::toString).toList();
  }

  private static void close(JsonNode node) {
    if (node instanceof ObjectNode schema
        && schema.has("type")
        && schema.has("properties")
        && !schema.has("additionalProperties")) {
      schema.put("additionalProperties", false);
    }
    node.forEach(Contract::close);
  }
}
