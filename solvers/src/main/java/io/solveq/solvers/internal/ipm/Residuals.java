package io.solveq.solvers.internal.ipm;

/**
 * How far an iterate is from optimal. {@code rows} is {@code Ax - s}, {@code slacks} is each
 * bound's distance less its slack, and {@code costs} is the gradient of the Lagrangian. The two
 * errors are the largest residuals, each as a share of its own terms.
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
      double terms = 1 + qp.termSizes(k, unknowns);
      if (k < qp.columns()) {
        costs[k] = qp.excess(k, unknowns, prices[k]);
        dualError = Math.max(dualError, Math.abs(costs[k]) / terms);
      } else {
        rows[k] = qp.excess(k, unknowns, point.values()[k]);
        costs[k] = qp.isEquation(k) ? 0 : -unknowns[k] - prices[k];
        primalError = Math.max(primalError, Math.abs(rows[k]) / terms);
        dualError = Math.max(dualError, Math.abs(costs[k]) / (1 + Math.abs(unknowns[k])));
      }
    }
    double[] slacks = new double[bounds.size()];
    for (int bound = 0; bound < slacks.length; bound++) {
      slacks[bound] = bounds.distance(bound, point.values()) - point.slacks()[bound];
      double terms = 1 + Math.abs(bounds.limit()[bound]) + point.slacks()[bound];
      primalError = Math.max(primalError, Math.abs(slacks[bound]) / terms);
    }
    double objective = qp.objective(point.values());
    double gap = point.complementarity() / (NEAR_ZERO + Math.abs(objective));
    return new Residuals(rows, slacks, costs, primalError, dualError, objective, gap);
  }

  double error() {
    return Math.max(gap, Math.max(primalError, dualError));
  }
}
