package io.solveq.solvers.internal.ipm;

/** Recognizes a step that runs off along a ray, as steps do when there is no optimum. */
final class Divergence {
  /** A ray counts if it leaves no solution within this multiple of the iterate's size. */
  private static final double REACH = 1e8;

  /** Curvature counts if it turns the cost upwards within this distance. */
  private static final double HORIZON = 1e22;

  private static final double ROUNDING = 1e-10;

  private Divergence() {}

  static boolean shows(Qp qp, Iterate before, Iterate after) {
    double primalReach = REACH * (1 + Vectors.largest(after.values()));
    double dualReach = REACH * (1 + Vectors.largest(after.multipliers()));
    return isInfeasible(qp, after.multipliers(), primalReach)
        || isInfeasible(
            qp, Vectors.plus(after.multipliers(), -1, before.multipliers()), primalReach)
        || isUnbounded(
            qp, after.values(), Vectors.plus(after.values(), -1, before.values()), dualReach);
  }

  /** Whether {@code u'(Ax - s)} is positive for all values within the bounds and the reach. */
  private static boolean isInfeasible(Qp qp, double[] multipliers, double reach) {
    double least = 0;
    double terms = 0;
    for (int k = 0; k < qp.size(); k++) {
      double slope = k < qp.columns() ? qp.matrix().rowTimes(k, multipliers) : -multipliers[k];
      double term = slope * Vectors.clamp(slope > 0 ? -reach : reach, qp.lower()[k], qp.upper()[k]);
      least += term;
      terms += Math.abs(term);
    }
    return least > ROUNDING * (terms + Vectors.largest(multipliers));
  }

  /** Whether the cost falls along the ray by more than curvature and bounds could take back. */
  private static boolean isUnbounded(Qp qp, double[] from, double[] ray, double reach) {
    double[] product = qp.timesColumns(ray);
    double blocked = 0;
    double quadraticSlope = 0;
    double bend = 0;
    double bendTerms = 0;
    double costTerms = 0;
    for (int k = 0; k < qp.size(); k++) {
      double change = k < qp.columns() ? ray[k] : product[k];
      blocked += Double.isFinite(change > 0 ? qp.upper()[k] : qp.lower()[k]) ? Math.abs(change) : 0;
      if (k < qp.columns()) {
        quadraticSlope += Math.abs(from[k] * product[k]);
        bend += ray[k] * product[k];
        bendTerms += 2 * qp.curvature()[k] * ray[k] * ray[k];
        costTerms += Math.abs(qp.cost()[k] * ray[k]);
      }
    }
    double rise =
        Math.max(0, Vectors.withoutNoise(bend, bendTerms)) * HORIZON / Vectors.largest(ray);
    return -Vectors.dot(qp.cost(), ray)
        > reach * blocked + 10 * quadraticSlope + rise + ROUNDING * costTerms;
  }
}
