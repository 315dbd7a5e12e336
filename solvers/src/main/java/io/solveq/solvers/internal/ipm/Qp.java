package io.solveq.solvers.internal.ipm;

import io.solveq.program.internal.algebra.AccurateSum;
import io.solveq.program.internal.sparse.OffDiagonal;

/**
 * Minimize {@code constant + cost'x + x'Qx / 2} subject to {@code Ax = s}, with bounds on x and s.
 * Every vector has a place for each column, and then one for each row. {@code matrix} is {@code [Q
 * A'; A 0]} without the diagonal of Q, which is {@code curvature}.
 *
 * <p>The <em>unknowns</em> are x, and then the rows' multipliers u, which are the negated duals.
 * The matrix times the unknowns is thus {@code Qx + A'u}, and then {@code Ax}.
 */
record Qp(
    int columns,
    OffDiagonal matrix,
    double[] curvature,
    double[] cost,
    double constant,
    double[] lower,
    double[] upper) {

  int size() {
    return matrix.size();
  }

  boolean isEquation(int k) {
    return lower[k] == upper[k];
  }

  /** A column's reduced cost, or a row's activity, less a number and without cancellation. */
  double excess(int k, double[] unknowns, double less) {
    AccurateSum sum = new AccurateSum().add(cost[k]).add(curvature[k], unknowns[k]);
    for (int entry = matrix.start()[k]; entry < matrix.start()[k + 1]; entry++) {
      sum.add(matrix.value()[entry], unknowns[matrix.index()[entry]]);
    }
    return sum.minus(less);
  }

  /** The sum of the sizes of the terms of {@link #excess}. */
  double termSizes(int k, double[] unknowns) {
    double sum = Math.abs(cost[k]) + Math.abs(curvature[k] * unknowns[k]);
    for (int entry = matrix.start()[k]; entry < matrix.start()[k + 1]; entry++) {
      sum += Math.abs(matrix.value()[entry] * unknowns[matrix.index()[entry]]);
    }
    return sum;
  }

  /** {@code Qx}, and then {@code Ax}, for the x that a vector begins with. */
  double[] timesColumns(double[] vector) {
    double[] x = Vectors.of(size(), k -> k < columns ? vector[k] : 0);
    return Vectors.of(size(), k -> matrix.rowTimes(k, x) + curvature[k] * x[k]);
  }

  double objective(double[] values) {
    return constant + Vectors.dot(values, cost) + quadraticPart(values);
  }

  private double quadraticPart(double[] values) {
    double[] product = timesColumns(values);
    double sum = 0;
    for (int k = 0; k < columns; k++) {
      sum += values[k] * product[k] / 2;
    }
    return sum;
  }
}
