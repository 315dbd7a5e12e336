package io.solveq.catalog.internal.files;

import io.solveq.modeling.internal.building.Specification;
import io.solveq.modeling.internal.building.Specification.ConstraintFacts;
import io.solveq.modeling.internal.building.Specification.VariableFacts;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.text.ProgramText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Describes a file's program by the families of its names, such as x for x[1] and x[2]. */
public record FileSpecification(Program program, ProgramText text) {
  /** In many files each name is a family of its own. */
  private static final int MOST_FAMILIES = 200;

  private static final String REST = "(others)";

  public static Specification of(Program program) {
    FileSpecification file = new FileSpecification(program, new ProgramText(program));

    return new Specification(
        List.of(),
        List.of(),
        families(program.columns().size(), program.columns()::label, file::variables),
        families(program.constraintCount(), program::constraintLabel, file::constraints),
        Specification.objectives(program, name -> ""),
        List.of());
  }

  private VariableFacts variables(String family, List<Integer> columns) {
    String kinds =
        columns.stream()
            .map(column -> program.columns().kind(column).name().toLowerCase(Locale.ROOT))
            .distinct()
            .collect(Collectors.joining(", "));
    String sample = text.bounds(columns.get(0));
    return new VariableFacts(family, "", List.of(), columns.size(), kinds, sample);
  }

  private ConstraintFacts constraints(String family, List<Integer> members) {
    Rows rows = program.rows();
    long nonzeros =
        members.stream()
            .filter(row -> row < rows.size())
            .mapToLong(row -> rows.start(row + 1) - rows.start(row))
            .sum();
    int first = members.get(0);
    String sample = program.constraintLabel(first).name() + ": " + text.constraint(first);
    return new ConstraintFacts(family, "", List.of(), members.size(), nonzeros, List.of(), sample);
  }

  private static <T> List<T> families(
      int size, IntFunction<Label> labels, BiFunction<String, List<Integer>, T> describe) {
    Map<String, List<Integer>> families = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      String family = labels.apply(i).family();
      boolean listed = families.size() < MOST_FAMILIES || families.containsKey(family);
      families.computeIfAbsent(listed ? family : REST, unused -> new ArrayList<>()).add(i);
    }
    return families.entrySet().stream().map(f -> describe.apply(f.getKey(), f.getValue())).toList();
  }
}
