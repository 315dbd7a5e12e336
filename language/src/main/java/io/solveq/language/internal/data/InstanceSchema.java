package io.solveq.language.internal.data;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.Json;
import io.solveq.language.internal.evaluation.Declared;
import io.solveq.language.internal.evaluation.DeclaredParameter;
import io.solveq.language.internal.evaluation.DeclaredSet;
import io.solveq.language.internal.evaluation.Literals;
import io.solveq.language.internal.evaluation.Translation;
import io.solveq.language.internal.syntax.Comments;
import io.solveq.language.internal.syntax.MathProgParser.AttributeContext;
import io.solveq.language.internal.syntax.MathProgParser.QuotedContext;
import io.solveq.language.internal.syntax.MathProgParser.StatementContext;
import io.solveq.language.internal.syntax.ModelFileText;
import io.solveq.language.internal.values.Symbols;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The JSON Schema of some sets and parameters. A set is a list, and each subscript is one level of
 * objects, so a parameter of two subscripts is a matrix in a workbook.
 */
public final class InstanceSchema {
  private InstanceSchema() {}

  /** Those that a file declares, and that take data. */
  public static List<Declared> inputsOf(ModelFileText file, Translation model) {
    Set<StatementContext> own = Set.copyOf(file.statements());
    return model.declared().values().stream()
        .filter(declared -> own.contains(declared.statement()))
        .filter(
            declared ->
                (declared instanceof DeclaredSet set && set.takesData())
                    || (declared instanceof DeclaredParameter parameter && parameter.takesData()))
        .toList();
  }

  public static ObjectNode of(ModelFileText file, Translation model) {
    ObjectNode schema =
        Json.MAPPER
            .createObjectNode()
            .put("$schema", "https://json-schema.org/draft/2020-12/schema")
            .put("type", "object");
    ObjectNode properties = schema.putObject("properties");
    ArrayNode required = schema.putArray("required");
    for (Declared input : inputsOf(file, model)) {
      ObjectNode property =
          input instanceof DeclaredSet set ? members(set) : value((DeclaredParameter) input);
      for (int level = 0; level < input.dimension(); level++) {
        property = typed("object").set("additionalProperties", property);
      }
      if (input.dimension() > 0) {
        input.indexNames().forEach(property.putArray("x-keys")::add);
        input.indexSets().forEach(property.putArray("x-sets")::add);
      }
      String description = new Comments(file).of(input.statement());
      properties.set(
          input.name(),
          description.isEmpty() ? property : property.put("description", description));
      if (!(input instanceof DeclaredSet set
          ? set.hasDefault()
          : ((DeclaredParameter) input).hasDefault())) {
        required.add(input.name());
      }
    }
    return schema.put("additionalProperties", false);
  }

  private static ObjectNode typed(String type) {
    return Json.MAPPER.createObjectNode().put("type", type);
  }

  private static ObjectNode symbol() {
    ObjectNode symbol = Json.MAPPER.createObjectNode();
    symbol.putArray("type").add("string").add("number");
    return symbol;
  }

  private static ObjectNode members(DeclaredSet set) {
    ObjectNode tuple =
        typed("array")
            .put("minItems", set.arity())
            .put("maxItems", set.arity())
            .set("items", symbol());
    set.componentSets().forEach(tuple.putArray("x-sets")::add);
    return typed("array")
        .put("uniqueItems", true)
        .set("items", set.arity() == 1 ? symbol() : tuple);
  }

  /** Only limits that are plain numbers can be stated. The others are checked all the same. */
  private static ObjectNode value(DeclaredParameter parameter) {
    ObjectNode value = parameter.isSymbolic() ? symbol() : typed("number");
    for (AttributeContext attribute :
        parameter.statement().getRuleContexts(AttributeContext.class)) {
      String kind = attribute.getStart().getText();
      double number =
          attribute.value() == null ? Double.NaN : Literals.numberOrNaN(attribute.value());
      String keyword =
          Map.of(
                  ">=",
                  "minimum",
                  ">",
                  "exclusiveMinimum",
                  "<=",
                  "maximum",
                  "<",
                  "exclusiveMaximum",
                  "default",
                  "default")
              .get(kind);
      if (kind.equals("integer")) {
        value.put("type", "integer");
      } else if (kind.matches("binary|logical")) {
        value.put("type", "integer").put("minimum", 0).put("maximum", 1);
      } else if (keyword != null && Math.abs(number) < Double.MAX_VALUE) {
        value.set(keyword, InstanceJson.number(number));
      } else if (kind.equals("default") && attribute.value() instanceof QuotedContext text) {
        String plain = ModelFileText.unquoted(text.getText());
        value.put("default", Symbols.looksNumeric(plain) ? "'" + plain + "'" : plain);
      }
    }
    return value;
  }
}
