package io.solveq.solvers.internal.ipm;

/**
 * A primal and dual point, or a direction to move one in. {@code values} are x and s, and {@code
 * multipliers} has u in the rows' places. Each of the {@link Bounds} has a positive slack, which
 * becomes its distance as the method converges, and a positive price, which is its dual.
 */
record Iterate(double[] values, double[] multipliers, double[] slacks, double[] prices) {
  /** How far to go along the primal and the dual part of a direction. */
  record Lengths(double primal, double dual) {
    double shorter() {
      return Math.min(primal, dual);
    }
  }

  Iterate plus(Lengths lengths, Iterate direction) {
    return new Iterate(
        Vectors.plus(values, lengths.primal(), direction.values),
        Vectors.plus(multipliers, lengths.dual(), direction.multipliers),
        Vectors.plus(slacks, lengths.primal(), direction.slacks),
        Vectors.plus(prices, lengths.dual(), direction.prices));
  }

  double[] unknowns(Qp qp) {
    return Vectors.of(qp.size(), k -> k < qp.columns() ? values[k] : multipliers[k]);
  }

  /** The duality gap, once the point is feasible. */
  double complementarity() {
    return Vectors.dot(slacks, prices);
  }

  /** A share of the way to where the first slack, and the first price, is 0; at most 1. */
  Lengths room(Iterate direction, double share) {
    return new Lengths(
        room(slacks, direction.slacks, share), room(prices, direction.prices, share));
  }

  private static double room(double[] positives, double[] changes, double share) {
    double length = 1 / share;
    for (int i = 0; i < positives.length; i++) {
      if (positives[i] + length * changes[i] < 0) {
        length = -positives[i] / changes[i];
      }
    }
    return share * length;
  }
}
