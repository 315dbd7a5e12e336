package io.solveq.solvers.internal.conditioning;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.algebra.DecimalSum;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Range;
import io.solveq.program.internal.algebra.Spread;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.solvers.internal.backend.Magnitudes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The units in which a solver sees the variables. Each is {@code origin + unit *} its new value,
 * and every unit is a power of two, which changes no digit.
 */
final class Units {
  /** Numbers within this factor of 1 are left as they are. */
  private static final double COMFORTABLE = 1e3;

  /** Very large or small values are brought to about this size. */
  private static final double TYPICAL_VALUE = 10;

  /** A variable that is always this far from 0, such as a timestamp, is counted from its bound. */
  private static final double FAR = 1e5;

  /** Beyond this, a sum with the origin would lose the digits that the shift is meant to save. */
  private static final double FARTHEST = 1e15;

  private static final double LEAST_COEFFICIENT = 1e-6;
  static final double GREATEST_COEFFICIENT = 1e6;

  /** {@code lower <= body <= upper}. */
  record Constraint(Linear body, double lower, double upper) {}

  private final Columns columns;
  private final BitSet held;
  private final double[] origins;
  private final double[] units;

  /**
   * The {@code held} columns keep their units, since they are in rules that are not rewritten.
   * {@code byRange} is for values that may lie anywhere within their bounds.
   */
  Units(Columns columns, Program program, Columns implied, BitSet held, boolean byRange) {
    this.columns = columns;
    this.held = held;
    this.origins = new double[columns.size()];
    this.units = new double[columns.size()];
    Arrays.fill(units, 1);
    Arrays.setAll(origins, column -> chooseOrigin(implied, column));
    List<Constraint> constraints = constraints(program).map(this::converted).toList();
    TypicalSizes sizes = new TypicalSizes(columns, implied, origins, constraints);
    Spread[] entries = new Spread[units.length];
    Arrays.setAll(entries, column -> new Spread());
    for (Constraint constraint : constraints) {
      Linear body = constraint.body();
      double factor = rowFactor(body, false);
      IntStream.range(0, body.size())
          .forEach(i -> entries[body.columns()[i]].add(factor * body.coefficients()[i]));
    }
    for (int column = 0; column < units.length; column++) {
      if (!held.get(column) && !columns.kind(column).isInteger()) {
        double range = Range.of(implied, column).greatest() - Range.of(implied, column).least();
        boolean wide = byRange && range > GREATEST_COEFFICIENT && range < Magnitudes.INFINITE;
        double unit =
            wide
                ? range / GREATEST_COEFFICIENT
                : chooseUnit(entries[column], byRange ? 1 : sizes.of(column));
        // A range that shrinks to a solver's tolerance would be taken for a fixed value.
        units[column] = powerOfTwo(Math.min(unit, Math.max(1, range)));
      }
    }
  }

  private static Stream<Constraint> constraints(Program program) {
    Rows rows = program.rows();
    return Stream.concat(
        IntStream.range(0, rows.size())
            .filter(row -> !Programs.isFree(rows, row))
            .mapToObj(row -> new Constraint(rows.body(row), rows.lower(row), rows.upper(row))),
        program.rules().stream()
            .map(NamedRule::rule)
            .flatMap(
                rule ->
                    rule instanceof Indicator on
                        ? Stream.of(new Constraint(on.body(), on.lower(), on.upper()))
                        : Stream.empty()));
  }

  private static double chooseUnit(Spread entries, double size) {
    double bySize = size > 10 * COMFORTABLE || size < 1 / COMFORTABLE ? size / TYPICAL_VALUE : 1;
    if (entries.greatest() < 1 / COMFORTABLE) {
      return bySize / entries.greatest();
    }
    return entries.least() > COMFORTABLE && bySize == 1 ? 1 / entries.least() : bySize;
  }

  private double chooseOrigin(Columns implied, int column) {
    if (isFixed(column)) {
      return columns.lower(column);
    }
    double nearest = Math.max(implied.lower(column), Math.min(implied.upper(column), 0));
    boolean far = Math.abs(nearest) >= FAR && Math.abs(nearest) < FARTHEST;
    return isMovable(column) && far ? Math.rint(nearest) : 0;
  }

  private boolean isMovable(int column) {
    return !held.get(column) && !columns.kind(column).isSemi();
  }

  private boolean isFixed(int column) {
    return isMovable(column) && columns.lower(column) == columns.upper(column);
  }

  double unit(int column) {
    return units[column];
  }

  double toSolver(int column, double value) {
    return (value - origins[column]) / units[column];
  }

  double toUser(int column, double value) {
    return origins[column] + units[column] * value;
  }

  /** In the new units, without its fixed variables, and with no constant. */
  Constraint converted(Constraint constraint) {
    Linear body = constraint.body();
    DecimalSum atOrigin = new DecimalSum().add(body.constant(), 1);
    IntStream.range(0, body.size())
        .forEach(i -> atOrigin.add(body.coefficients()[i], origins[body.columns()[i]]));
    int[] kept = IntStream.range(0, body.size()).filter(i -> !isFixed(body.columns()[i])).toArray();
    return new Constraint(
        new Linear(
            Arrays.stream(kept).map(i -> body.columns()[i]).toArray(),
            Arrays.stream(kept)
                .mapToDouble(i -> body.coefficients()[i] * units[body.columns()[i]])
                .toArray(),
            0),
        atOrigin.leftOf(constraint.lower()),
        atOrigin.leftOf(constraint.upper()));
  }

  /**
   * A solver's tolerance is absolute, so a row is scaled up until that is as strict as the check's.
   * It is scaled down only when all of it is large.
   */
  double rowFactor(Linear body, boolean liftingTheLeast) {
    Spread all = new Spread();
    Spread continuous = new Spread();
    for (int i = 0; i < body.size(); i++) {
      all.add(body.coefficients()[i]);
      continuous.add(columns.kind(body.columns()[i]).isInteger() ? 0 : body.coefficients()[i]);
    }
    double leading = (continuous.isEmpty() ? all : continuous).greatest();
    double factor =
        leading < 1
            ? 1 / leading
            : Math.min(1, (continuous.isEmpty() ? COMFORTABLE : 1) / all.least());
    if (liftingTheLeast) {
      factor =
          Math.max(
              factor,
              Math.min(LEAST_COEFFICIENT / all.least(), GREATEST_COEFFICIENT / all.greatest()));
    }
    return powerOfTwo(Math.min(factor, 1e13 / all.greatest()));
  }

  static double powerOfTwo(double near) {
    return Math.scalb(1.0, Math.getExponent(near * Math.sqrt(2)));
  }
}
