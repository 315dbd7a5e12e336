package io.solveq.modeling.internal.building;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Stage;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.program.internal.text.ProgramText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A built model in words, for a reader who has not seen its code. */
public record Specification(
    List<Dimension> dimensions,
    List<Parameter> parameters,
    List<VariableFacts> variables,
    List<ConstraintFacts> constraints,
    List<ObjectiveFacts> objectives,
    List<ExpressionFacts> expressions) {

  /** {@code size} counts the values that the variables' keys take in it. */
  public record Dimension(String name, int size, List<String> sample) {}

  /** {@code source} is "instance" or "variant". A nested name reads {@code trails[].distance}. */
  public record Parameter(String name, String source, String type, String description) {}

  public record VariableFacts(
      String name,
      String description,
      List<String> dimensions,
      int count,
      String kind,
      String sample) {}

  public record ConstraintFacts(
      String name,
      String description,
      List<String> dimensions,
      int count,
      long nonzeros,
      List<String> uses,
      String sample) {}

  /** {@code stage} counts from 1, and is null for an objective that is only reported. */
  public record ObjectiveFacts(
      String name, String description, Direction sense, @Nullable Integer stage, String sample) {}

  public record ExpressionFacts(String name, String sample) {}

  public static Specification of(Draft draft, JsonNode instanceSchema, JsonNode variantSchema) {
    ProgramText text = new ProgramText(draft.program);
    List<Parameter> parameters = new ArrayList<>();
    addFields(parameters, "instance", "", instanceSchema);
    addFields(parameters, "variant", "", variantSchema);
    return new Specification(
        dimensions(draft),
        parameters,
        families(draft, true).map(family -> variables(draft, family)).toList(),
        families(draft, false).map(family -> constraints(draft, family, text)).toList(),
        objectives(draft.program, name -> requireNonNull(draft.objectives.get(name)).description()),
        draft.program.expressions().entrySet().stream()
            .map(named -> new ExpressionFacts(named.getKey(), text.formula(named.getValue())))
            .toList());
  }

  private static Stream<Family> families(Draft draft, boolean variables) {
    return draft.families.values().stream()
        .filter(family -> family.holdsVariables == variables && !family.switchedOff);
  }

  private static List<Dimension> dimensions(Draft draft) {
    Map<String, Set<String>> values = new LinkedHashMap<>();
    Columns columns = draft.program.columns();
    for (int column = 0; column < columns.size(); column++) {
      List<String> names = draft.familyOf(column).dimensions;
      List<String> key = columns.label(column).key();
      for (int i = 0; i < Math.min(names.size(), key.size()); i++) {
        values.computeIfAbsent(names.get(i), name -> new LinkedHashSet<>()).add(key.get(i));
      }
    }
    List<Dimension> dimensions = new ArrayList<>();
    values.forEach(
        (name, all) ->
            dimensions.add(new Dimension(name, all.size(), all.stream().limit(5).toList())));
    return dimensions;
  }

  private static void addFields(List<Parameter> into, String source, String path, JsonNode schema) {
    for (Map.Entry<String, JsonNode> field : schema.path("properties").properties()) {
      String name = (path.isEmpty() ? "" : path + ".") + field.getKey();
      JsonNode property = field.getValue();
      String type = property.path("type").asText(property.has("anyOf") ? "value or array" : "any");
      into.add(new Parameter(name, source, type, property.path("description").asText()));
      addFields(into, source, name, property);
    }
    for (String container : List.of("items", "additionalProperties")) {
      if (schema.path(container).isObject()) {
        addFields(into, source, path + "[]", schema.get(container));
      }
    }
  }

  private static VariableFacts variables(Draft draft, Family family) {
    Columns columns = draft.program.columns();
    int[] own =
        IntStream.range(0, columns.size()).filter(c -> draft.familyOf(c) == family).toArray();
    String kind =
        Arrays.stream(own)
            .mapToObj(column -> Programs.kindInWords(columns, column))
            .distinct()
            .collect(Collectors.joining(", "));
    String sample = own.length == 0 ? "" : new ProgramText(draft.program).bounds(own[0]);
    return new VariableFacts(
        family.name, family.description, family.dimensions, family.count, kind, sample);
  }

  private static ConstraintFacts constraints(Draft draft, Family family, ProgramText text) {
    NamedRule first = family.sample;
    return new ConstraintFacts(
        family.name,
        family.description,
        family.dimensions,
        family.count,
        family.nonzeros,
        draft.usedBy(family).stream().map(used -> used.name).toList(),
        first == null ? "" : first.label().name() + ": " + first.rule().text(text));
  }

  /** All of a program's objectives, with the description of each by its name. */
  public static List<ObjectiveFacts> objectives(
      Program program, UnaryOperator<String> descriptions) {
    ProgramText text = new ProgramText(program);
    List<NamedObjective> stages = program.stages().stream().map(Stage::objective).toList();
    List<ObjectiveFacts> facts = new ArrayList<>();
    for (NamedObjective goal : program.objectives().values()) {
      Integer stage = stages.contains(goal) ? stages.indexOf(goal) + 1 : null;
      String description = descriptions.apply(goal.name());
      facts.add(
          new ObjectiveFacts(
              goal.name(), description, goal.sense(), stage, text.formula(goal.formula())));
    }
    return facts;
  }
}
