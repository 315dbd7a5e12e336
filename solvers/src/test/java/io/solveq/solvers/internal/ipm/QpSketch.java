package io.solveq.solvers.internal.ipm;

import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.Sum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes quadratic programs for tests. */
final class QpSketch {
  static final double FREE = Double.POSITIVE_INFINITY;

  private static final Names NAMES = member -> Label.of("n", List.of(String.valueOf(member)));

  final Program program;
  private final List<Formula> parts = new ArrayList<>();

  QpSketch() {
    this(new Program());
  }

  QpSketch(Program program) {
    this.program = program;
  }

  /** Takes a column and its coefficient, and so on in turn. */
  static Linear terms(double... pairs) {
    Sum sum = new Sum();
    for (int i = 0; i < pairs.length; i += 2) {
      sum.term((int) pairs[i], pairs[i + 1]);
    }
    return sum.linear();
  }

  QpSketch columns(int count, double lower, double upper) {
    for (int i = 0; i < count; i++) {
      program.columns().add(NAMES, program.columns().size(), ColumnKind.CONTINUOUS, lower, upper);
    }
    return this;
  }

  QpSketch row(double lower, Linear body, double upper) {
    program.rows().add(NAMES, program.rows().size(), body, lower, upper);
    return this;
  }

  QpSketch cost(Formula part) {
    parts.add(part);
    return this;
  }

  /** Adds {@code weight * (body - target)^2} to the cost. */
  QpSketch square(double weight, Linear body, double target) {
    Linear miss = new Linear(body.columns(), body.coefficients(), -target);
    return cost(Formulas.weighted(List.of(Formulas.product(miss, miss)), weight));
  }

  QpCase minimize() {
    return optimize(1);
  }

  /** The cost times a factor, to be maximized if that is negative. */
  QpCase optimize(double factor) {
    double[] weights = new double[parts.size()];
    Arrays.fill(weights, 1);
    Formula total = Formulas.weighted(List.of(Formulas.weighted(parts, weights)), factor);
    return new QpCase(
        program,
        new NamedObjective("cost", factor > 0 ? Direction.MINIMIZE : Direction.MAXIMIZE, total));
  }
}
