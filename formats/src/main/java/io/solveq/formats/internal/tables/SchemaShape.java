package io.solveq.formats.internal.tables;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a JSON Schema says about a value's layout.
 *
 * @param inner the items of a list or the values of a map
 * @param fields of a record, in which the fields of nested records take their place
 * @param oneOrMany whether a single value may stand for this list
 */
record SchemaShape(
    Kind kind,
    JsonNode schema,
    @Nullable SchemaShape inner,
    List<Field> fields,
    boolean oneOrMany) {
  enum Kind {
    TEXT,
    INTEGER,
    NUMBER,
    BOOLEAN,
    ANY,
    LIST,
    MAP,
    RECORD
  }

  /**
   * {@code spellings} has the field's own name and then its aliases. {@code unitGroup} is empty, or
   * names the fields that share its unit. {@code perGroup} does so for what a rate is counted by.
   */
  record Field(
      List<String> path,
      List<String> spellings,
      SchemaShape shape,
      boolean required,
      String unitGroup,
      String perGroup) {
    String name() {
      return spellings.get(0);
    }

    JsonNode in(JsonNode record) {
      JsonNode value = record;
      for (String step : path) {
        value = value.path(step);
      }
      return value;
    }

    void set(ObjectNode record, JsonNode value) {
      ObjectNode owner = record;
      for (String step : path.subList(0, path.size() - 1)) {
        owner = owner.get(step) instanceof ObjectNode known ? known : owner.putObject(step);
      }
      owner.set(path.get(path.size() - 1), value);
    }

    /** The spellings, and for a list or map their singulars. */
    List<String> headings() {
      Stream<String> singulars =
          shape.isContainer() ? spellings.stream().map(Words::singular) : Stream.empty();
      return Stream.concat(spellings.stream(), singulars).toList();
    }
  }

  static SchemaShape of(JsonNode schema) {
    for (JsonNode option : schema.path("anyOf")) {
      if (option.path("type").asText().equals("array")) {
        return new SchemaShape(Kind.LIST, option, of(option.path("items")), List.of(), true);
      }
    }
    JsonNode values = schema.path("additionalProperties");
    // Of several types, the first is how a cell is read.
    return switch (schema.path("type").path(0).asText(schema.path("type").asText())) {
      case "string" -> single(Kind.TEXT, schema);
      case "integer" -> single(Kind.INTEGER, schema);
      case "number" -> single(Kind.NUMBER, schema);
      case "boolean" -> single(Kind.BOOLEAN, schema);
      case "array" ->
          new SchemaShape(Kind.LIST, schema, of(schema.path("items")), List.of(), false);
      case "object" ->
          schema.has("properties")
              ? new SchemaShape(Kind.RECORD, schema, null, fieldsOf(schema), false)
              : values.isObject()
                  ? new SchemaShape(Kind.MAP, schema, of(values), List.of(), false)
                  : single(Kind.ANY, schema);
      default -> single(Kind.ANY, schema);
    };
  }

  SchemaShape element() {
    return requireNonNull(inner);
  }

  boolean isContainer() {
    return inner != null;
  }

  boolean isSingle() {
    return inner == null && kind != Kind.RECORD;
  }

  boolean isNumeric() {
    return kind == Kind.INTEGER || kind == Kind.NUMBER;
  }

  /** A member of a MathProg set, which may be any word, even one of the model's own names. */
  boolean isSymbol() {
    return kind == Kind.TEXT && schema.path("type").path(1).asText().equals("number");
  }

  boolean isListOfSingles() {
    return kind == Kind.LIST && element().isSingle();
  }

  private static SchemaShape single(Kind kind, JsonNode schema) {
    return new SchemaShape(kind, schema, null, List.of(), false);
  }

  private static List<Field> fieldsOf(JsonNode schema) {
    Set<String> required = new HashSet<>();
    schema.path("required").forEach(name -> required.add(name.asText()));
    List<Field> fields = new ArrayList<>();
    for (Map.Entry<String, JsonNode> property : schema.path("properties").properties()) {
      String name = property.getKey();
      List<String> spellings = new ArrayList<>(List.of(name));
      property.getValue().path("x-aliases").forEach(alias -> spellings.add(alias.asText()));
      SchemaShape shape = of(property.getValue());
      if (shape.kind != Kind.RECORD) {
        fields.add(
            new Field(
                List.of(name),
                spellings,
                shape,
                required.contains(name),
                property.getValue().path("x-unit").asText(),
                property.getValue().path("x-unit-per").asText()));
      }
      for (Field part : shape.fields) {
        List<String> path = Stream.concat(Stream.of(name), part.path.stream()).toList();
        boolean needed = part.required && required.contains(name);
        fields.add(
            new Field(
                path,
                joined(spellings, part.spellings),
                part.shape,
                needed,
                part.unitGroup,
                part.perGroup));
      }
    }
    return fields;
  }

  static List<String> joined(List<String> outer, List<String> inner) {
    return outer.stream().flatMap(a -> inner.stream().map(b -> a + "." + b)).distinct().toList();
  }
}
