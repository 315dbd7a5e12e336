package io.solveq.catalog.internal.files;

import io.solveq.modeling.internal.building.Specification;
import io.solveq.modeling.internal.building.Specification.ConstraintFacts;
import io.solveq.modeling.internal.building.Specification.ObjectiveFacts;
import io.solveq.modeling.internal.building.Specification.VariableFacts;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.Stage;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.program.internal.text.ProgramText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Describes a file's program by the first families of its names. */
final class FileSpecification {
  /** In many files each name is a family of its own. */
  private static final int MOST_FAMILIES = 200;

  private static final String REST = "(others)";

  private FileSpecification() {}

  static Specification of(Program program) {
    ProgramText text = new ProgramText(program);
    Columns columns = program.columns();
    List<VariableFacts> variables = new ArrayList<>();
    families(columns.size(), columns::label)
        .forEach(
            (name, members) -> {
              String kinds =
                  members.stream()
                      .map(column -> columns.kind(column).name().toLowerCase(Locale.ROOT))
                      .distinct()
                      .collect(Collectors.joining(", "));
              variables.add(
                  new VariableFacts(
                      name, "", List.of(), members.size(), kinds, text.bounds(members.get(0))));
            });
    List<ObjectiveFacts> objectives = new ArrayList<>();
    List<NamedObjective> stages = program.stages().stream().map(Stage::objective).toList();
    for (NamedObjective goal : program.objectives().values()) {
      Integer stage = stages.contains(goal) ? stages.indexOf(goal) + 1 : null;
      objectives.add(
          new ObjectiveFacts(goal.name(), "", goal.sense(), stage, text.formula(goal.formula())));
    }
    return new Specification(
        List.of(), List.of(), variables, constraints(program, text), objectives, List.of());
  }

  private static List<ConstraintFacts> constraints(Program program, ProgramText text) {
    Rows rows = program.rows();
    List<NamedRule> rules = program.rules();
    IntFunction<Label> labels =
        i -> i < rows.size() ? rows.label(i) : rules.get(i - rows.size()).label();
    List<ConstraintFacts> constraints = new ArrayList<>();
    families(rows.size() + rules.size(), labels)
        .forEach(
            (name, members) -> {
              long nonzeros =
                  members.stream()
                      .filter(row -> row < rows.size())
                      .mapToLong(row -> rows.start(row + 1) - rows.start(row))
                      .sum();
              int first = members.get(0);
              String sample =
                  first < rows.size()
                      ? text.row(first)
                      : rules.get(first - rows.size()).rule().text(text);
              constraints.add(
                  new ConstraintFacts(
                      name,
                      "",
                      List.of(),
                      members.size(),
                      nonzeros,
                      List.of(),
                      labels.apply(first).name() + ": " + sample));
            });
    return constraints;
  }

  private static Map<String, List<Integer>> families(int size, IntFunction<Label> labels) {
    Map<String, List<Integer>> families = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      String family = labels.apply(i).family();
      boolean listed = families.size() < MOST_FAMILIES || families.containsKey(family);
      families.computeIfAbsent(listed ? family : REST, unused -> new ArrayList<>()).add(i);
    }
    return families;
  }
}
