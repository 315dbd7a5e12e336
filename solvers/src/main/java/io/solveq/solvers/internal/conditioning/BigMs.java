package io.solveq.solvers.internal.conditioning;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.algebra.AccurateSum;
import io.solveq.program.internal.algebra.DecimalSum;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Range;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.Rule;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Makes large multipliers of integer variables smaller, or indicators, and keeps every solution.
 */
public final class BigMs {
  /** A coefficient is cut only if it is this many times what is needed. */
  private static final double WORTHWHILE = 4;

  private BigMs() {}

  /**
   * A copy in which no multiplier is larger than the most by which its row can be missed within the
   * {@code implied} bounds. The bounds that this relies on are written into the copy.
   */
  public static Program tightened(Program program, Columns implied) {
    Program tight = Programs.subset(program, row -> false, rule -> true);
    Rows rows = program.rows();
    Names names = rows::label;
    for (int row = 0; row < rows.size(); row++) {
      Linear body = rows.body(row);
      double lower = rows.lower(row);
      double upper = rows.upper(row);
      int sign = Double.isFinite(upper) ? 1 : -1;
      Linear atMostZero =
          Double.isFinite(lower) == Double.isFinite(upper)
              ? null
              : cut(tight.columns(), implied, body, sign, sign > 0 ? upper : lower);
      if (atMostZero == null) {
        tight.rows().add(names, row, body, lower, upper);
      } else {
        tight.rows().add(names, row, atMostZero, sign > 0 ? lower : 0, sign < 0 ? upper : 0);
      }
    }
    return tight;
  }

  /** For {@code sign * (body - limit) <= 0}: what can stand in place of {@code body - limit}. */
  private static @Nullable Linear cut(
      Columns columns, Columns implied, Linear body, int sign, double limit) {
    double[] ends = new double[body.size()];
    AccurateSum excess = new AccurateSum().add(-sign * limit);
    double multiplier = 0;
    for (int i = 0; i < ends.length; i++) {
      double coefficient = sign * body.coefficients()[i];
      ends[i] = coefficient == 0 ? 0 : end(columns, implied, body.columns()[i], coefficient > 0);
      excess.add(coefficient, ends[i]);
      if (columns.kind(body.columns()[i]).isInteger()) {
        multiplier = Math.max(multiplier, Math.abs(coefficient));
      }
    }
    double needed = Math.max(1, Math.ceil(excess.value()));
    if (!(multiplier > WORTHWHILE * needed)) {
      return null;
    }
    double[] coefficients = body.coefficients().clone();
    DecimalSum removed = new DecimalSum();
    for (int i = 0; i < ends.length; i++) {
      int column = body.columns()[i];
      if (coefficients[i] != 0 && !columns.kind(column).isSemi()) {
        boolean above = sign * coefficients[i] > 0;
        columns.setBounds(
            column,
            above ? columns.lower(column) : ends[i],
            above ? ends[i] : columns.upper(column));
      }
      if (columns.kind(column).isInteger() && Math.abs(coefficients[i]) > needed) {
        coefficients[i] = Math.copySign(needed, coefficients[i]);
        removed.add(body.coefficients()[i], ends[i]).add(-coefficients[i], ends[i]);
      }
    }
    return new Linear(body.columns(), coefficients, -removed.leftOf(limit));
  }

  /**
   * An implied bound is rounded outward, so that no optimum comes to lie a hair's breadth from it.
   */
  private static double end(Columns columns, Columns implied, int column, boolean above) {
    int sign = above ? 1 : -1;
    double most = Range.of(implied, column).times(sign).greatest();
    double given = Range.of(columns, column).times(sign).greatest();
    return sign
            * (columns.kind(column).isInteger()
                ? Math.floor(most)
                : Math.min(given, Math.ceil(most + 0.5)))
        + 0.0;
  }

  /** A copy in which each row with one large multiplier of a binary variable is an indicator. */
  static Program asIndicators(Program program, Units units) {
    Program rewritten = Programs.subset(program, row -> false, rule -> true);
    Rows rows = program.rows();
    Names names = rows::label;
    for (int row = 0; row < rows.size(); row++) {
      Linear body = rows.body(row);
      double lower = rows.lower(row);
      double upper = rows.upper(row);
      int term = Programs.isFree(rows, row) ? -1 : loneSwitch(program.columns(), body, units);
      if (term < 0) {
        rewritten.rows().add(names, row, body, lower, upper);
        continue;
      }
      int binary = body.columns()[term];
      double m = body.coefficients()[term];
      Linear rest = Sum.of(body).term(binary, -m).linear();
      Range off = new Range(lower, upper);
      DecimalSum whenOn = new DecimalSum().add(m, 1);
      Range on = new Range(whenOn.leftOf(lower), whenOn.leftOf(upper));
      Range either = new Range(Math.min(lower, on.least()), Math.max(upper, on.greatest()));
      rewritten.rows().add(names, row, rest, either.least(), either.greatest());
      for (boolean when : new boolean[] {false, true}) {
        Range limits = when ? on : off;
        if (!limits.equals(either)) {
          Rule rule = new Indicator(binary, when, rest, limits.least(), limits.greatest());
          rewritten.addRule(names, row, rule);
        }
      }
    }
    return rewritten;
  }

  /** The term of a binary variable that dwarfs every other term in the solver's units, or -1. */
  private static int loneSwitch(Columns columns, Linear body, Units units) {
    IntToDoubleFunction size =
        i -> Math.abs(body.coefficients()[i]) * units.unit(body.columns()[i]);
    int largest = 0;
    double second = 0;
    for (int i = 1; i < body.size(); i++) {
      second = Math.max(second, Math.min(size.applyAsDouble(i), size.applyAsDouble(largest)));
      largest = size.applyAsDouble(i) > size.applyAsDouble(largest) ? i : largest;
    }
    if (second == 0 || size.applyAsDouble(largest) < Risks.BIG_M / 10 * second) {
      return -1;
    }
    int column = body.columns()[largest];
    return Programs.isBinary(columns, column) && columns.lower(column) < columns.upper(column)
        ? largest
        : -1;
  }
}
