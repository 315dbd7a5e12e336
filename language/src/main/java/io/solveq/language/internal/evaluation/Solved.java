package io.solveq.language.internal.evaluation;

import org.jspecify.annotations.Nullable;

/** A solution, by column and by row. Only the optimum of an LP or a convex QP has duals. */
final class Solved {
  final double[] values;
  private final double @Nullable [] duals;
  private final double @Nullable [] reducedCosts;
  private boolean lackedDuals;

  Solved(double[] values, double @Nullable [] duals, double @Nullable [] reducedCosts) {
    this.values = values;
    this.duals = duals;
    this.reducedCosts = reducedCosts;
  }

  double dual(int row) {
    return at(duals, row);
  }

  double reducedCost(int column) {
    return at(reducedCosts, column);
  }

  private double at(double @Nullable [] numbers, int index) {
    lackedDuals |= numbers == null;
    return numbers == null || index < 0 ? 0 : numbers[index];
  }

  boolean lackedDuals() {
    return lackedDuals;
  }

  /** There is no basis, so the language's code for a status is told from where the value lies. */
  double status(double value, double lower, double upper) {
    if (duals == null) {
      return 0;
    }
    double near = 1e-9 * Math.max(1, Math.abs(value));
    return lower == upper ? 5 : value - lower <= near ? 2 : upper - value <= near ? 3 : 1;
  }
}
