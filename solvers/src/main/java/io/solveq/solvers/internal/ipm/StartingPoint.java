package io.solveq.solvers.internal.ipm;

/**
 * Mehrotra's start: the values and multipliers that fit the equations with the least squares, and
 * slacks and prices that are shifted well inside their bounds. {@code radius} is the slacks' shift,
 * and so a guess at the size of a solution.
 */
record StartingPoint(Iterate point, double radius) {
  private static final double EQUATION_WEIGHT = 1e-8;

  /** A bound this many shifts away gets a lower price, so that it does not dominate the gap. */
  private static final double FAR = 10;

  /** The margins multiply the shifts. Larger ones are slower, and less likely to jam. */
  static StartingPoint of(
      Qp qp, Bounds bounds, KktSystem system, double primalMargin, double dualMargin) {
    int size = qp.size();
    int columns = qp.columns();
    system.factor(Vectors.of(size, k -> qp.isEquation(k) ? EQUATION_WEIGHT : 1));
    double[] nearest = Vectors.of(size, k -> Vectors.clamp(0, qp.lower()[k], qp.upper()[k]));
    double[] fit = roughly(system, nearest);
    double[] product = qp.timesColumns(fit);
    double[] values =
        Vectors.of(size, k -> k < columns ? fit[k] : qp.isEquation(k) ? nearest[k] : product[k]);
    double[] dualFit =
        roughly(system, Vectors.of(size, k -> k < columns ? -qp.cost()[k] - product[k] : 0));
    double[] multipliers = Vectors.of(size, k -> k < columns ? 0 : dualFit[k]);
    double[] unknowns = Vectors.of(size, k -> k < columns ? values[k] : multipliers[k]);
    double[] reducedCosts =
        Vectors.of(size, k -> k < columns ? qp.excess(k, unknowns, 0) : -multipliers[k]);

    double[] distances = Vectors.of(bounds.size(), b -> bounds.distance(b, values));
    double[] prices =
        Vectors.of(bounds.size(), b -> bounds.sign()[b] * reducedCosts[bounds.owner()[b]]);
    double slackShift = primalMargin * shift(distances, values);
    double priceShift = dualMargin * shift(prices, reducedCosts);
    double[] slacks = Vectors.of(bounds.size(), b -> Math.max(0, distances[b]) + slackShift);
    double[] shiftedPrices =
        Vectors.of(
            bounds.size(),
            b -> (Math.max(0, prices[b]) + priceShift) * Math.min(1, FAR * slackShift / slacks[b]));
    return new StartingPoint(new Iterate(values, multipliers, slacks, shiftedPrices), slackShift);
  }

  private static double[] roughly(KktSystem system, double[] rightSide) {
    double error = 0.01 * (1 + Vectors.largest(rightSide));
    return system.solve(rightSide, error, error);
  }

  private static double shift(double[] wantedPositive, double[] sizes) {
    double shift = 1 + Math.sqrt(Vectors.dot(sizes, sizes) / Math.max(1, sizes.length));
    for (double number : wantedPositive) {
      shift = Math.max(shift, -number);
    }
    return shift;
  }
}
