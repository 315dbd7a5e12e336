package io.solveq.solvers.internal.ipm;

import static io.solveq.solvers.internal.ipm.Vectors.withoutNoise;

/**
 * How far an iterate is from optimal. {@code rows} is {@code Ax - s}, {@code slacks} is each
 * bound's distance less its slack, and {@code costs} is the gradient of the Lagrangian. The two
 * errors are the largest residuals, each as a share of its own terms. Rounding error counts as 0:
 * to chase it where the program has no interior would send the duals to infinity.
 */
record Residuals(
    double[] rows,
    double[] slacks,
    double[] costs,
    double primalError,
    double dualError,
    double objective,
    double gap) {

  /** An objective this much smaller than a typical term counts as 0. */
  private static final double NEAR_ZERO = 1e-3;

  static Residuals of(Qp qp, Bounds bounds, Iterate point) {
    double[] unknowns = point.unknowns(qp);
    double[] prices = bounds.gather(point.prices(), qp.size());
    double[] rows = new double[qp.size()];
    double[] costs = new double[qp.size()];
    double primalError = 0;
    double dualError = 0;
    for (int k = 0; k < qp.size(); k++) {
      double terms = qp.termSizes(k, unknowns);
      if (k < qp.columns()) {
        costs[k] = withoutNoise(qp.excess(k, unknowns, prices[k]), terms);
        dualError = Math.max(dualError, Math.abs(costs[k]) / (1 + terms));
      } else {
        rows[k] = withoutNoise(qp.excess(k, unknowns, point.values()[k]), terms);
        costs[k] = qp.isEquation(k) ? 0 : -unknowns[k] - prices[k];
        primalError = Math.max(primalError, Math.abs(rows[k]) / (1 + terms));
        dualError = Math.max(dualError, Math.abs(costs[k]) / (1 + Math.abs(unknowns[k])));
      }
    }
    double[] slacks = new double[bounds.size()];
    for (int bound = 0; bound < slacks.length; bound++) {
      double terms = Math.abs(bounds.limit()[bound]) + point.slacks()[bound];
      slacks[bound] =
          withoutNoise(bounds.distance(bound, point.values()) - point.slacks()[bound], terms);
      primalError = Math.max(primalError, Math.abs(slacks[bound]) / (1 + terms));
    }
    double objective = qp.objective(point.values());
    double gap =
        point.complementarity() / (NEAR_ZERO * (1 + Math.abs(qp.constant())) + Math.abs(objective));
    return new Residuals(rows, slacks, costs, primalError, dualError, objective, gap);
  }

  double error() {
    return Math.max(gap, Math.max(primalError, dualError));
  }
}
