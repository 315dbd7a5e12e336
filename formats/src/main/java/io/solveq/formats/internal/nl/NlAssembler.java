package io.solveq.formats.internal.nl;

import static java.util.Objects.requireNonNullElse;

import io.solveq.formats.internal.Format;
import io.solveq.formats.internal.algebraic.Numbers;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Stage;
import io.solveq.program.internal.generation.Generation;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.Sos;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns a draft into a program, whose first columns are the file's variables in their order. */
final class NlAssembler {
  private final NlDraft draft;
  private final NlNames names;
  private final Generation generation = new Generation();
  private final Program program = generation.program;
  private final NlFormulas formulas;

  NlAssembler(NlDraft draft, NlNames names) {
    this.draft = draft;
    this.names = names;
    formulas = new NlFormulas(draft, generation);
  }

  Format.Parsed assemble() {
    addColumns();
    draft.definitions.forEach(formulas::define);
    List<String> listed = names.rows();
    Names rows = row -> Label.parse(listed.get(row));
    for (int row = 0; row < listed.size(); row++) {
      formulas.begin(rows, row);
      if (row < draft.header.constraints()) {
        generation.require(
            rows,
            row,
            new Bounded(body(row), draft.constraints.lower()[row], draft.constraints.upper()[row]));
      } else if (row < draft.firstObjective()) {
        formulas.logic.require(rows, row, draft.roots[row]);
      } else if (row == draft.firstObjective()) {
        program.stages().add(new Stage(objective(row), 1));
      } else if (draft.expressions.opcode(draft.roots[row]) == Opcode.NUMBER) {
        objective(row);
      }
    }
    addOrderedSets();
    checkHelperNames();
    return new Format.Parsed(
        program, draft.warnings, draft.header.variables(), generation::settled);
  }

  private void addColumns() {
    List<String> listed = names.columns();
    Names labels = column -> Label.parse(listed.get(column));
    for (int column = 0; column < listed.size(); column++) {
      double lower = draft.variables.lower()[column];
      double upper = draft.variables.upper()[column];
      boolean binary = draft.header.binaries().get(column);
      program
          .columns()
          .add(
              labels,
              column,
              draft.header.integers().get(column) ? ColumnKind.INTEGER : ColumnKind.CONTINUOUS,
              binary ? Math.max(0, lower) : lower,
              binary ? Math.min(1, upper) : upper);
    }
    program.hints().putAll(draft.start);
  }

  private Formula body(int row) {
    return formulas.whole(
        requireNonNullElse(draft.linearParts[row], Linear.ZERO), draft.roots[row]);
  }

  private NamedObjective objective(int row) {
    Direction sense = draft.maximized.get(row) ? Direction.MAXIMIZE : Direction.MINIMIZE;
    return generation.objective(names.rows().get(row), sense, body(row));
  }

  /**
   * Variables with the same positive sosno are a set of type 1, and with a negative one of type 2.
   */
  private void addOrderedSets() {
    Map<Double, List<Integer>> sets =
        Arrays.stream(draft.setNumbers.keys().toArray())
            .boxed()
            .filter(column -> draft.setNumbers.get(column) != 0)
            .sorted(
                Comparator.<Integer>comparingDouble(column -> draft.setWeights.get(column) + 0.0)
                    .thenComparing(column -> column))
            .collect(
                Collectors.groupingBy(draft.setNumbers::get, TreeMap::new, Collectors.toList()));
    sets.forEach(
        (number, members) -> {
          for (int i = 1; number < 0 && i < members.size(); i++) {
            if (draft.setWeights.get(members.get(i)) == draft.setWeights.get(members.get(i - 1))) {
              throw Refusals.invalid(
                  draft.file.name(),
                  "%s and %s have the same ref in an ordered set, which leaves their order open. Give each its own."
                      .formatted(
                          Refusals.quote(names.columns().get(members.get(i - 1))),
                          Refusals.quote(names.columns().get(members.get(i)))));
            }
          }
          Label label = Label.of("sosno", List.of(Numbers.format(number)));
          int[] columns = members.stream().mapToInt(column -> column).toArray();
          program.addRule(
              member -> label,
              0,
              new Sos(
                  number < 0 ? 2 : 1,
                  columns,
                  IntStream.rangeClosed(1, columns.length).asDoubleStream().toArray()));
        });
  }

  /** Values are stored by name. */
  private void checkHelperNames() {
    Set<String> helpers = new HashSet<>();
    for (int column = program.columns().size() - 1; column >= 0; column--) {
      boolean isHelper = column >= draft.header.variables();
      if (isHelper || !helpers.isEmpty()) {
        String name = program.columns().label(column).name();
        if (isHelper ? !helpers.add(name) : helpers.contains(name)) {
          throw Refusals.invalid(
              draft.file.name(),
              "Solveq needs the name %s for a helper variable, but it is taken. Rename that variable or its constraint."
                  .formatted(Refusals.quote(name)));
        }
      }
    }
  }
}
