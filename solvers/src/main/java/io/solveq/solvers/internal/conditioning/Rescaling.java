package io.solveq.solvers.internal.conditioning;

import io.solveq.modeling.internal.program.Columns;
import io.solveq.modeling.internal.program.Formula;
import io.solveq.modeling.internal.program.Linear;
import io.solveq.modeling.internal.program.NamedObjective;
import io.solveq.modeling.internal.program.NamedRule;
import io.solveq.modeling.internal.program.Names;
import io.solveq.modeling.internal.program.Nonlinear;
import io.solveq.modeling.internal.program.Program;
import io.solveq.modeling.internal.program.Quadratic;
import io.solveq.modeling.internal.program.Rows;
import io.solveq.modeling.internal.program.Rule;
import io.solveq.solvers.internal.algebra.DecimalSum;
import io.solveq.solvers.internal.algebra.Formulas;
import io.solveq.solvers.internal.algebra.Programs;
import io.solveq.solvers.internal.backend.Magnitudes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A change of units that brings a program's numbers near 1. Each variable is {@code origin + unit
 * *} its new value, and every factor is a power of two, which changes no digit.
 */
final class Rescaling {
  /** Numbers within this factor of 1 are left as they are. */
  private static final double COMFORTABLE = 1e3;

  /** A variable that is always this far from 0, such as a timestamp, is counted from its bound. */
  private static final double FAR = 1e5;

  private static final double LEAST_COEFFICIENT = 1e-6;
  private static final double GREATEST_COEFFICIENT = 1e6;
  private static final double GREATEST_COST = 1e9;

  private final Program original;
  private final BitSet held;
  private final double[] origins;
  private final double[] units;
  private final double[] rowFactors;
  private final Program program = new Program();
  private final NamedObjective objective;
  private double objectiveFactor = 1;

  /** The {@code held} columns keep their units, since they are in rules that are not rewritten. */
  Rescaling(Program original, NamedObjective goal, Columns implied, BitSet held, boolean byRange) {
    this.original = original;
    this.held = held;
    this.origins = new double[implied.size()];
    this.units = new double[implied.size()];
    this.rowFactors = new double[original.rows().size()];
    Arrays.fill(units, 1);
    Arrays.setAll(origins, column -> origin(implied, column));
    chooseUnits(implied, byRange);
    writeColumns();
    writeConstraints();
    this.objective = scaled(goal);
  }

  Program program() {
    return program;
  }

  NamedObjective objective() {
    return objective;
  }

  double objectiveFactor() {
    return objectiveFactor;
  }

  double[] toSolver(double[] values) {
    double[] scaled = new double[units.length];
    Arrays.setAll(scaled, column -> (values[column] - origins[column]) / units[column]);
    return scaled;
  }

  double[] toUser(double[] scaled) {
    double[] values = new double[Math.min(units.length, scaled.length)];
    Arrays.setAll(values, column -> origins[column] + units[column] * scaled[column]);
    return values;
  }

  double[] dualsToUser(double[] scaled) {
    double[] duals = new double[rowFactors.length];
    Arrays.setAll(duals, row -> scaled[row] * rowFactors[row] / objectiveFactor);
    return duals;
  }

  private boolean isMovable(int column) {
    return !held.get(column) && !original.columns().kind(column).isSemi();
  }

  private boolean isFixed(int column) {
    return isMovable(column)
        && original.columns().lower(column) == original.columns().upper(column);
  }

  private double origin(Columns implied, int column) {
    if (isFixed(column)) {
      return original.columns().lower(column);
    }
    double nearest = Math.max(implied.lower(column), Math.min(implied.upper(column), 0));
    // Beyond this, a sum with the origin would lose the digits that the shift is meant to save.
    return isMovable(column) && Math.abs(nearest) >= FAR && Math.abs(nearest) < 1e15
        ? Math.rint(nearest)
        : 0;
  }

  private void chooseUnits(Columns implied, boolean byRange) {
    Spread[] entries = new Spread[units.length];
    Arrays.setAll(entries, column -> new Spread());
    for (int row = 0; row < rowFactors.length; row++) {
      Linear body = converted(original.rows().body(row), 0, 1);
      double factor = rowFactor(body, false);
      for (int i = 0; i < body.size() && !Programs.isFree(original.rows(), row); i++) {
        entries[body.columns()[i]].add(factor * body.coefficients()[i]);
      }
    }
    for (int column = 0; column < units.length; column++) {
      double range = implied.upper(column) - implied.lower(column);
      if (!isMovable(column) || implied.kind(column).isInteger()) {
        continue;
      } else if (byRange && range > GREATEST_COEFFICIENT && range < Magnitudes.INFINITE) {
        units[column] = powerOfTwo(range / GREATEST_COEFFICIENT);
      } else if (entries[column].greatest() < 1 / COMFORTABLE) {
        units[column] = powerOfTwo(Math.min(1 / entries[column].greatest(), Math.max(1, range)));
      } else if (entries[column].least() > COMFORTABLE) {
        units[column] = powerOfTwo(1 / entries[column].least());
      }
    }
  }

  /**
   * A solver's tolerance is absolute, so a row is scaled up until that is as strict as the check's.
   * It is scaled down only when all of it is large.
   */
  private double rowFactor(Linear body, boolean liftingTheLeast) {
    Spread all = new Spread();
    Spread continuous = new Spread();
    for (int i = 0; i < body.size(); i++) {
      all.add(body.coefficients()[i]);
      continuous.add(
          original.columns().kind(body.columns()[i]).isInteger() ? 0 : body.coefficients()[i]);
    }
    double leading = (continuous.isEmpty() ? all : continuous).greatest();
    double factor = leading < 1 ? 1 / leading : Math.min(1, COMFORTABLE / all.least());
    if (liftingTheLeast) {
      factor =
          Math.max(
              factor,
              Math.min(LEAST_COEFFICIENT / all.least(), GREATEST_COEFFICIENT / all.greatest()));
    }
    return powerOfTwo(Math.min(factor, 1e13 / all.greatest()));
  }

  private void writeColumns() {
    Columns columns = original.columns();
    Names names = columns::label;
    for (int c = 0; c < units.length; c++) {
      double lower = (columns.lower(c) - origins[c]) / units[c];
      double upper = (columns.upper(c) - origins[c]) / units[c];
      program.columns().add(names, c, columns.kind(c), lower, upper);
    }
  }

  private void writeConstraints() {
    Rows rows = original.rows();
    Names names = rows::label;
    for (int row = 0; row < rows.size(); row++) {
      Scaled scaled = scaled(rows.body(row), rows.lower(row), rows.upper(row));
      rowFactors[row] = scaled.factor();
      program.rows().add(names, row, scaled.body(), scaled.lower(), scaled.upper());
    }
    for (NamedRule named : original.rules()) {
      Rule rule = named.rule();
      if (rule instanceof Rule.Indicator on) {
        Scaled scaled = scaled(on.body(), on.lower(), on.upper());
        rule =
            new Rule.Indicator(
                on.column(), on.when(), scaled.body(), scaled.lower(), scaled.upper());
      }
      program.rules().add(new NamedRule(named.names(), named.member(), rule));
    }
  }

  private record Scaled(Linear body, double lower, double upper, double factor) {}

  private Scaled scaled(Linear body, double lower, double upper) {
    double factor = rowFactor(converted(body, 0, 1), true);
    DecimalSum atOrigin = atOrigin(body);
    return new Scaled(
        converted(body, 0, factor),
        factor * atOrigin.leftOf(lower),
        factor * atOrigin.leftOf(upper),
        factor);
  }

  private DecimalSum atOrigin(Linear body) {
    DecimalSum sum = new DecimalSum().add(body.constant(), 1);
    for (int i = 0; i < body.size(); i++) {
      sum.add(body.coefficients()[i], origins[body.columns()[i]]);
    }
    return sum;
  }

  private Linear converted(Linear body, double constant, double factor) {
    int[] kept = IntStream.range(0, body.size()).filter(i -> !isFixed(body.columns()[i])).toArray();
    return new Linear(
        Arrays.stream(kept).map(i -> body.columns()[i]).toArray(),
        Arrays.stream(kept)
            .mapToDouble(i -> factor * body.coefficients()[i] * units[body.columns()[i]])
            .toArray(),
        factor * constant);
  }

  /** Solvers take a small cost for 0, so the least cost is lifted as far as the greatest allows. */
  private NamedObjective scaled(NamedObjective goal) {
    if (goal.formula() instanceof Nonlinear) {
      return goal;
    }
    Linear costs = Formulas.linearPart(goal.formula());
    Linear moved = converted(costs, -atOrigin(costs).leftOf(0), 1);
    Formula formula =
        goal.formula() instanceof Quadratic form
            ? new Quadratic(moved, form.first(), form.second(), form.coefficients())
            : moved;
    Spread spread = Spread.ofCosts(formula);
    if (spread.least() < 0.1 || spread.greatest() > GREATEST_COEFFICIENT) {
      objectiveFactor = powerOfTwo(Math.min(1 / spread.least(), GREATEST_COST / spread.greatest()));
    }
    return new NamedObjective(
        goal.name(), goal.sense(), Formulas.weighted(List.of(formula), objectiveFactor));
  }

  private static double powerOfTwo(double near) {
    return Math.scalb(1.0, Math.getExponent(near * Math.sqrt(2)));
  }
}
