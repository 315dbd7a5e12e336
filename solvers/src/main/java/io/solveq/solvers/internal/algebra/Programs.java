package io.solveq.solvers.internal.algebra;

import io.solveq.modeling.Sense;
import io.solveq.modeling.internal.check.Activity;
import io.solveq.modeling.internal.program.ColumnKind;
import io.solveq.modeling.internal.program.Columns;
import io.solveq.modeling.internal.program.Formula;
import io.solveq.modeling.internal.program.Label;
import io.solveq.modeling.internal.program.Linear;
import io.solveq.modeling.internal.program.NamedObjective;
import io.solveq.modeling.internal.program.NamedRule;
import io.solveq.modeling.internal.program.Names;
import io.solveq.modeling.internal.program.Program;
import io.solveq.modeling.internal.program.Rows;
import io.solveq.modeling.internal.program.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Questions about programs, and programs made from parts of others. */
public final class Programs {
  public static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The objective of a search for any feasible point. */
  public static final NamedObjective FEASIBILITY =
      new NamedObjective("feasibility", Sense.MINIMIZE, Linear.ZERO);

  private Programs() {}

  /** The same columns, with the chosen rows and rules, and with no objectives. */
  public static Program subset(Program whole, IntPredicate keepRow, IntPredicate keepRule) {
    Program part = new Program();
    Columns columns = whole.columns();
    Names columnNames = columns::label;
    for (int c = 0; c < columns.size(); c++) {
      part.columns().add(columnNames, c, columns.kind(c), columns.lower(c), columns.upper(c));
    }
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
    if (!(named.rule() instanceof Rule.Bounded rule)) {
      return named;
    }
    double value = rule.body().evaluate(solution);
    return new NamedRule(
        named.names(),
        named.member(),
        new Rule.Bounded(
            rule.body(), Math.min(value, rule.lower()), Math.max(value, rule.upper())));
  }

  /** The rows alone, and one more that keeps a linear objective from being worse than a value. */
  public static Program noWorseThan(Program program, NamedObjective objective, double value) {
    Program cut = subset(program, row -> true, rule -> false);
    if (objective.formula() instanceof Linear costs) {
      Range allowed =
          new Range(-INFINITY, sign(objective) * value + 1e-9 * Math.abs(value))
              .times(sign(objective));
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
      program.rules().add(new NamedRule(member -> label, 0, new Rule.Bounded(body, lower, upper)));
    }
  }

  /** The factor that makes an objective one to minimize. */
  public static int sign(NamedObjective objective) {
    return objective.sense() == Sense.MINIMIZE ? 1 : -1;
  }

  public static boolean isFree(Rows rows, int row) {
    return rows.lower(row) == -INFINITY && rows.upper(row) == INFINITY;
  }

  public static boolean isBinary(Columns columns, int column) {
    return columns.kind(column).isInteger()
        && columns.lower(column) >= 0
        && columns.upper(column) <= 1;
  }

  /** Whether the expression takes only whole values. */
  public static boolean isIntegral(Columns columns, Linear linear) {
    for (int i = 0; i < linear.size(); i++) {
      if (!columns.kind(linear.columns()[i]).isInteger() || !isWhole(linear.coefficients()[i])) {
        return false;
      }
    }
    return isWhole(linear.constant());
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

  /** The columns that a rule mentions. A CP-SAT model keeps its own to itself. */
  public static void forEachColumn(Rule rule, IntConsumer action) {
    List<Formula> parts = new ArrayList<>();
    List<Rule.Span> spans = List.of();
    if (rule instanceof Rule.Bounded bounded) {
      parts.add(bounded.body());
    } else if (rule instanceof Rule.Indicator indicator) {
      action.accept(indicator.column());
      parts.add(indicator.body());
    } else if (rule instanceof Rule.Sos sos) {
      Arrays.stream(sos.columns()).forEach(action);
    } else if (rule instanceof Rule.Circuit circuit) {
      Arrays.stream(circuit.columns()).forEach(action);
    } else if (rule instanceof Rule.AllDifferent different) {
      parts.addAll(different.terms());
    } else if (rule instanceof Rule.NoOverlap noOverlap) {
      spans = noOverlap.spans();
    } else if (rule instanceof Rule.Cumulative cumulative) {
      spans = cumulative.spans();
      parts.addAll(cumulative.demands());
      parts.add(cumulative.capacity());
    } else if (rule instanceof Rule.Division division) {
      parts.addAll(List.of(division.result(), division.numerator(), division.denominator()));
    } else if (rule instanceof Rule.Remainder remainder) {
      parts.addAll(List.of(remainder.result(), remainder.numerator(), remainder.denominator()));
    }
    for (Rule.Span span : spans) {
      parts.addAll(List.of(span.start(), span.size()));
      if (span.presence() != Rule.Span.ALWAYS) {
        action.accept(span.presence());
      }
    }
    parts.forEach(part -> Formulas.forEachColumn(part, action));
  }
}
