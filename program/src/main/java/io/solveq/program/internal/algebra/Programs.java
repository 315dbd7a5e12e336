package io.solveq.program.internal.algebra;

import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.check.Activity;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.NamedRule;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Questions about programs, and programs made from parts of others. */
public final class Programs {
  public static final double INFINITY = Double.POSITIVE_INFINITY;

  /** From here on, a bound is a modeler's way of writing "no limit", and harms a solver. */
  public static final double HUGE = 1e9;

  /** The objective of a search for any feasible point. */
  public static final NamedObjective FEASIBILITY =
      new NamedObjective("feasibility", Direction.MINIMIZE, Linear.ZERO);

  private Programs() {}

  /** The same columns, with the chosen rows and rules, and with no objectives. */
  public static Program subset(Program whole, IntPredicate keepRow, IntPredicate keepRule) {
    Program part = whole.withColumnsOnly();
    Rows rows = whole.rows();
    Names rowNames = rows::label;
    for (int row = 0; row < rows.size(); row++) {
      if (keepRow.test(row)) {
        for (int term = rows.start(row); term < rows.start(row + 1); term++) {
          part.rows().term(rows.column(term), rows.coefficient(term));
        }
        part.rows().end(rowNames, row, rows.lower(row), rows.upper(row));
      }
    }
    IntStream.range(0, whole.rules().size())
        .filter(keepRule)
        .forEach(rule -> part.rules().add(whole.rules().get(rule)));
    return part;
  }

  /** The rows alone, over continuous columns. */
  public static Program relaxed(Program program) {
    Program relaxed = subset(program, row -> true, rule -> false);
    for (int column = 0; column < program.columns().size(); column++) {
      Range range = Range.of(program.columns(), column);
      relaxed.columns().setKind(column, ColumnKind.CONTINUOUS);
      relaxed.columns().setBounds(column, range.least(), range.greatest());
    }
    return relaxed;
  }

  /** A copy whose limits are widened by as much as a checked solution misses them. */
  public static Program admitting(Program program, double @Nullable [] solution) {
    Program wide = subset(program, row -> true, rule -> true);
    if (solution != null) {
      Rows rows = wide.rows();
      for (int row = 0; row < rows.size(); row++) {
        double value = Activity.ofRow(program, row, solution).value();
        rows.setBounds(row, Math.min(value, rows.lower(row)), Math.max(value, rows.upper(row)));
      }
      wide.rules().replaceAll(named -> admitting(named, solution));
    }
    return wide;
  }

  private static NamedRule admitting(NamedRule named, double[] solution) {
    if (!(named.rule() instanceof Bounded rule)) {
      return named;
    }
    double value = rule.body().evaluate(solution);
    return new NamedRule(
        named.names(),
        named.member(),
        new Bounded(rule.body(), Math.min(value, rule.lower()), Math.max(value, rule.upper())));
  }

  /** The rows alone, and one more that keeps a linear objective from being worse than a value. */
  public static Program noWorseThan(Program program, NamedObjective objective, double value) {
    Program cut = subset(program, row -> true, rule -> false);
    if (objective.formula() instanceof Linear costs) {
      Range allowed =
          new Range(-INFINITY, objective.sign() * value + 1e-9 * Math.abs(value))
              .times(objective.sign());
      cut.rows().add(Names.single(objective.name()), 0, costs, allowed.least(), allowed.greatest());
    }
    return cut;
  }

  public static void roundIntegerBounds(Columns columns) {
    for (int c = 0; c < columns.size(); c++) {
      if (columns.kind(c).isInteger()) {
        columns.setBounds(
            c, wholeAbove(columns.lower(c)) + 0.0, wholeBelow(columns.upper(c)) + 0.0);
      }
    }
  }

  /** Whether the bounds of some column or row leave it no value. */
  public static boolean hasCrossedBounds(Program program) {
    Rows rows = program.rows();
    return IntStream.range(0, program.columns().size())
            .anyMatch(c -> hasEmptyDomain(program.columns(), c))
        || IntStream.range(0, rows.size()).anyMatch(row -> rows.lower(row) > rows.upper(row));
  }

  /** Adds {@code lower <= body <= upper}, as a row if it is linear. */
  public static void constrain(
      Program program, Label label, Formula body, double lower, double upper) {
    if (body instanceof Linear linear) {
      program.rows().add(member -> label, 0, linear, lower, upper);
    } else {
      program.addRule(member -> label, 0, new Bounded(body, lower, upper));
    }
  }

  public static boolean isFree(Rows rows, int row) {
    return rows.lower(row) == -INFINITY && rows.upper(row) == INFINITY;
  }

  public static boolean isBinary(Columns columns, int column) {
    return columns.kind(column).isInteger()
        && columns.lower(column) >= 0
        && columns.upper(column) <= 1;
  }

  public static String kindInWords(Columns columns, int column) {
    boolean binary = columns.kind(column) == ColumnKind.INTEGER && isBinary(columns, column);
    return binary ? "binary" : columns.kind(column).name().toLowerCase(Locale.ROOT);
  }

  /** Whether the formula takes only whole values, as far as its form shows. */
  public static boolean isIntegral(Columns columns, Formula formula) {
    IntPredicate integer = column -> columns.kind(column).isInteger();
    if (formula instanceof Linear linear) {
      return isWhole(linear.constant())
          && Arrays.stream(linear.columns()).allMatch(integer)
          && Arrays.stream(linear.coefficients()).allMatch(Programs::isWhole);
    }
    if (formula instanceof Quadratic form) {
      return isIntegral(columns, form.linear())
          && Arrays.stream(form.first()).allMatch(integer)
          && Arrays.stream(form.second()).allMatch(integer)
          && Arrays.stream(form.coefficients()).allMatch(Programs::isWhole);
    }
    Nonlinear call = (Nonlinear) formula;
    boolean keepsWhole =
        switch (call.operator()) {
          case SUM, PRODUCT -> true;
          case POWER -> Range.of(columns, call.operands().get(1)).least() >= 0;
          case QUOTIENT, EXP, LOG, SQRT, SIN, COS -> false;
        };
    return keepsWhole && call.operands().stream().allMatch(operand -> isIntegral(columns, operand));
  }

  /** Infinity counts as whole. */
  public static boolean isWhole(double value) {
    return value == Math.rint(value);
  }

  /** Whether the column's bounds leave it no value. */
  public static boolean hasEmptyDomain(Columns columns, int column) {
    double lower = columns.lower(column);
    double upper = columns.upper(column);
    return switch (columns.kind(column)) {
      case CONTINUOUS -> lower > upper;
      case INTEGER -> wholeAbove(lower) > wholeBelow(upper);
      case SEMI_CONTINUOUS, SEMI_INTEGER -> false;
    };
  }

  /** The ceiling, but forgiving of the last digits: 3.0000000000004 gives 3. */
  public static double wholeAbove(double value) {
    return Math.ceil(value - Math.min(1e-3, 1e-9 + 1e-13 * Math.abs(value)));
  }

  public static double wholeBelow(double value) {
    return -wholeAbove(-value);
  }
}
