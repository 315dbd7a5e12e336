package io.solveq.solvers.internal.ipm;

import io.solveq.solvers.internal.ipm.Iterate.Lengths;

/**
 * One step of Mehrotra's predictor-corrector method, with Gondzio's corrections for centrality. A
 * proximal term keeps the system regular when rows are dependent or columns are free. Its centre is
 * the iterate, so it damps the step and leaves the optimum where it is.
 *
 * <p>Where the optimal solutions are unbounded, the barrier would push the iterate far out among
 * them, and all digits would cancel. A pull towards 0 that fades with the barrier prevents that.
 */
final class NewtonStep {
  private static final double PROXIMAL_WEIGHT = 1e-14;
  private static final double TETHER = 0.003;
  private static final int MOST_CORRECTIONS = 2;

  /** A product of slack and price is central within this factor of the target. */
  private static final double CENTRAL = 10;

  private final Qp qp;
  private final Bounds bounds;
  private final KktSystem system;
  private final Iterate point;
  private final Residuals residuals;

  /** The curvature of the barrier for each column and row. */
  private final double[] barrier;

  /** The stiffness of each column's pull towards 0, for each unit of the barrier's weight. */
  private final double[] tether;

  private final double meanProduct;
  private final double columnError;
  private final double rowError;

  NewtonStep(
      Qp qp, Bounds bounds, KktSystem system, Iterate point, Residuals residuals, double radius) {
    this.qp = qp;
    this.bounds = bounds;
    this.system = system;
    this.point = point;
    this.residuals = residuals;
    barrier = new double[qp.size()];
    for (int b = 0; b < bounds.size(); b++) {
      barrier[bounds.owner()[b]] += point.prices()[b] / point.slacks()[b];
    }
    tether =
        Vectors.of(qp.columns(), k -> TETHER / radius / (radius + Math.abs(point.values()[k])));
    meanProduct = point.complementarity() / Math.max(1, bounds.size());
    double harmless = Vectors.clamp(1e-2 * residuals.gap(), 1e-10, 1e-4);
    columnError = Math.max(harmless, 0.1 * Vectors.largest(residuals.costs()));
    rowError = Math.max(harmless, 0.1 * Vectors.largest(residuals.rows()));
    system.factor(Vectors.of(qp.size(), this::weight));
  }

  /** The next iterate, which goes at most the given share of the way to the boundary. */
  Iterate take(double share) {
    Iterate predictor = direction(new double[bounds.size()], 0);
    if (bounds.size() == 0) {
      return point.plus(new Lengths(1, 1), predictor);
    }
    Lengths predicted = lengths(predictor, 1);
    double gap = point.complementarity();
    double kept = Math.min(1, point.plus(predicted, predictor).complementarity() / gap);
    double target = Math.max(1e-6, kept * kept * kept) * meanProduct;
    // After a short predictor its second-order term is far too large to be trusted.
    double trust = Math.min(1, 10 * predicted.shorter());
    double[] products =
        Vectors.of(
            bounds.size(), b -> target - trust * predictor.slacks()[b] * predictor.prices()[b]);
    Iterate direction = direction(products, target);
    Lengths lengths = lengths(direction, share);
    for (int i = 0; i < MOST_CORRECTIONS && lengths.shorter() < 0.9; i++) {
      products = Vectors.plus(products, 1, centering(direction, lengths, target));
      Iterate corrected = direction(products, target);
      Lengths longer = lengths(corrected, share);
      if (!(longer.shorter() > 1.01 * lengths.shorter())) {
        break;
      }
      direction = corrected;
      lengths = longer;
    }
    return point.plus(lengths, direction);
  }

  /** What would bring the outlying products of a longer step back near the target. */
  private double[] centering(Iterate direction, Lengths lengths, double target) {
    Lengths longer =
        new Lengths(
            Math.min(1, 1.5 * lengths.primal() + 0.1), Math.min(1, 1.5 * lengths.dual() + 0.1));
    Iterate trial = point.plus(longer, direction);
    return Vectors.of(
        bounds.size(),
        b -> {
          double product = trial.slacks()[b] * trial.prices()[b];
          double change = Vectors.clamp(product, target / CENTRAL, target * CENTRAL) - product;
          return Math.max(change, -target * CENTRAL);
        });
  }

  /** Unequal lengths add a multiple of Q dx to the dual residual, so they must earn their place. */
  private Lengths lengths(Iterate direction, double share) {
    Lengths room = point.room(direction, share);
    double[] curved = qp.timesColumns(direction.values());
    double added = Math.abs(room.primal() - room.dual()) * Vectors.largest(curved, 0, qp.columns());
    double allowed =
        Math.max(room.dual() - room.shorter(), room.shorter() * 0.1)
            * Vectors.largest(residuals.costs());
    return added <= allowed ? room : new Lengths(room.shorter(), room.shorter());
  }

  /** Newton's direction to a feasible point at which slacks times prices are these products. */
  private Iterate direction(double[] products, double barrierWeight) {
    double[] slacks = point.slacks();
    double[] prices = point.prices();
    double[] priceChanges =
        Vectors.of(
            bounds.size(),
            b -> (products[b] - prices[b] * residuals.slacks()[b]) / slacks[b] - prices[b]);
    double[] force = Vectors.plus(bounds.gather(priceChanges, qp.size()), -1, residuals.costs());
    double[] rightSide =
        Vectors.of(
            qp.size(),
            k ->
                k < qp.columns()
                    ? force[k] - barrierWeight * tether[k] * point.values()[k]
                    : force[k] * compliance(k) - residuals.rows()[k]);
    double[] solution = system.solve(rightSide, columnError, rowError);
    double[] values =
        Vectors.of(qp.size(), k -> k < qp.columns() ? solution[k] : rowChange(k, solution, force));
    double[] slackChanges =
        Vectors.of(
            bounds.size(),
            b -> bounds.sign()[b] * values[bounds.owner()[b]] + residuals.slacks()[b]);
    return new Iterate(
        values,
        Vectors.of(qp.size(), k -> k < qp.columns() ? 0 : solution[k]),
        slackChanges,
        Vectors.of(
            bounds.size(),
            b -> (products[b] - prices[b] * slackChanges[b]) / slacks[b] - prices[b]));
  }

  /** Two equations give it. Each loses digits where the other does not. */
  private double rowChange(int k, double[] solution, double[] force) {
    return compliance(k) < 1
        ? (force[k] + solution[k]) * compliance(k)
        : qp.matrix().rowTimes(k, solution) + residuals.rows()[k] - proximal(k) * solution[k];
  }

  /** How far a row's value gives way to a change of its multiplier. */
  private double compliance(int k) {
    return qp.isEquation(k) ? 0 : 1 / barrier[k];
  }

  private double weight(int k) {
    return proximal(k) + (k < qp.columns() ? barrier[k] + meanProduct * tether[k] : compliance(k));
  }

  /** Less for a large unknown, which must be able to move in proportion. */
  private double proximal(int k) {
    double unknown = k < qp.columns() ? point.values()[k] : point.multipliers()[k];
    return PROXIMAL_WEIGHT / (1 + Math.abs(unknown));
  }
}
