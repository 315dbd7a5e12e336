package io.solveq.formats.internal.algebraic;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.Stage;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.Rule;
import io.solveq.program.internal.rules.Sos;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A program in lines that do not depend on the order of its columns or terms. */
public final class ProgramListing {
  private final IntFunction<String> names;

  private ProgramListing(IntFunction<String> names) {
    this.names = names;
  }

  public static List<String> of(Program program) {
    return of(program, column -> program.columns().label(column).name());
  }

  /** A range is listed as its two sides, and rows without their names. */
  public static List<String> of(Program program, IntFunction<String> names) {
    ProgramListing listing = new ProgramListing(names);
    List<String> lines = new ArrayList<>();
    for (Stage stage : program.stages()) {
      lines.add(stage.objective().sense() + " " + listing.formula(stage.objective().formula()));
    }
    Columns columns = program.columns();
    for (int i = 0; i < columns.size(); i++) {
      lines.add(
          names.apply(i)
              + " "
              + columns.kind(i)
              + " "
              + number(columns.lower(i))
              + ".."
              + number(columns.upper(i)));
    }
    Rows rows = program.rows();
    for (int i = 0; i < rows.size(); i++) {
      sides(lines, listing.formula(rows.body(i)), rows.lower(i), rows.upper(i));
    }
    program.rules().forEach(rule -> listing.rule(lines, rule.rule()));
    return lines.stream().sorted().toList();
  }

  private void rule(List<String> lines, Rule rule) {
    if (rule instanceof Bounded row) {
      sides(lines, formula(row.body()), row.lower(), row.upper());
    } else if (rule instanceof Indicator row) {
      String condition = names.apply(row.column()) + (row.when() ? "=1 -> " : "=0 -> ");
      sides(lines, condition + formula(row.body()), row.lower(), row.upper());
    } else if (rule instanceof Sos set) {
      lines.add("S" + set.type() + " " + Arrays.stream(set.columns()).mapToObj(names).toList());
    }
  }

  private static void sides(List<String> lines, String body, double lower, double upper) {
    if (Double.isFinite(lower)) {
      lines.add(body + " >= " + number(lower));
    }
    if (Double.isFinite(upper)) {
      lines.add(body + " <= " + number(upper));
    }
  }

  private String formula(Formula formula) {
    Linear linear = Formulas.linearPart(formula);
    Map<String, Double> terms = new TreeMap<>(Map.of("", linear.constant()));
    for (int i = 0; i < linear.size(); i++) {
      terms.put(names.apply(linear.columns()[i]), linear.coefficients()[i]);
    }
    if (formula instanceof Quadratic products) {
      for (int i = 0; i < products.coefficients().length; i++) {
        Stream<String> pair =
            Stream.of(names.apply(products.first()[i]), names.apply(products.second()[i]));
        terms.put(pair.sorted().collect(Collectors.joining("*")), products.coefficients()[i]);
      }
    }
    return terms.entrySet().stream()
        .filter(term -> term.getValue() != 0)
        .map(term -> (number(term.getValue()) + " " + term.getKey()).strip())
        .collect(Collectors.joining(", "));
  }

  private static String number(double value) {
    return Double.toString(value + 0.0).replaceFirst("\\.0$", "").replace("Infinity", "inf");
  }
}
