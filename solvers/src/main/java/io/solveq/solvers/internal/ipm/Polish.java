package io.solveq.solvers.internal.ipm;

import org.jspecify.annotations.Nullable;

/**
 * Turns a nearly optimal iterate into an exact solution. It guesses which bounds hold at the
 * optimum, solves with those as equations and without the others, and corrects the guess where the
 * result breaks a bound or gives a price the wrong sign.
 */
final class Polish {
  /**
   * The first keeps a degenerate solution near the iterate. The second converges even where the
   * equations are close to dependent.
   */
  private static final double[] PROXIMAL_WEIGHTS = {1e-9, 1e-15};

  private static final double LEAST_ROOM = 1e-8;
  private static final double ROUNDING = 1e-14;

  /** What is left of an unknown whose exact value is 0. */
  private static final double VANISHED = 1e-22;

  private static final int MOST_GUESSES = 4;
  private static final int MOST_REFINEMENTS = 12;

  private final Qp qp;
  private final KktSystem system;
  private final double[] start;

  /** For each column and row: 1 if it is held at its lower bound, -1 at its upper, and else 0. */
  private final double[] held;

  Polish(Qp qp, Bounds bounds, KktSystem system, Iterate before, Iterate point) {
    this.qp = qp;
    this.system = system;
    start = point.unknowns(qp);
    held = Vectors.of(qp.size(), k -> qp.isEquation(k) ? 1 : 0);
    for (int b = 0; b < bounds.size(); b++) {
      // Which of the two falls faster does not depend on their units, as which is smaller would.
      boolean holds =
          point.slacks()[b] / before.slacks()[b] < point.prices()[b] / before.prices()[b];
      int k = bounds.owner()[b];
      if (holds && point.slacks()[b] < (qp.upper()[k] - qp.lower()[k]) / 2) {
        held[k] = bounds.sign()[b];
      }
    }
  }

  /** The unknowns at the optimum, or null if no guess was right. */
  double @Nullable [] solve() {
    int wrongBefore = Integer.MAX_VALUE;
    for (int guess = 0; guess < MOST_GUESSES; guess++) {
      double[] unknowns =
          Vectors.of(qp.size(), k -> moves(k) ? start[k] : k < qp.columns() ? limit(k) : 0);
      boolean solved = false;
      for (int i = 0; i < PROXIMAL_WEIGHTS.length && !solved; i++) {
        solved = refine(unknowns, PROXIMAL_WEIGHTS[i]);
      }
      int wrong = correctGuess(unknowns);
      if (wrong == 0 || wrong > wrongBefore) {
        return solved && wrong == 0 ? unknowns : null;
      }
      wrongBefore = wrong;
    }
    return null;
  }

  /** Solves the guessed equations in place, and returns whether they hold to rounding error. */
  private boolean refine(double[] unknowns, double weight) {
    system.factor(
        Vectors.of(
            qp.size(),
            k -> moves(k) ? weight / Math.min(room(k), 1 + Math.abs(start[k])) : room(k) / weight));
    double[] residual = residual(unknowns);
    double error = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MOST_REFINEMENTS; i++) {
      double[] change = system.solve(residual, Double.MAX_VALUE, Double.MAX_VALUE);
      for (int k = 0; k < qp.size(); k++) {
        double moved = unknowns[k] + change[k];
        unknowns[k] = !moves(k) ? unknowns[k] : Math.abs(moved) < VANISHED ? 0 : moved;
      }
      residual = residual(unknowns);
      double errorBefore = error;
      error = error(unknowns, residual);
      if (!(error < errorBefore / 2)) {
        break;
      }
    }
    return error <= ROUNDING;
  }

  private double[] residual(double[] unknowns) {
    return Vectors.of(
        qp.size(), k -> moves(k) ? -qp.excess(k, unknowns, k < qp.columns() ? 0 : limit(k)) : 0);
  }

  private double error(double[] unknowns, double[] residual) {
    return Vectors.largest(
        Vectors.of(qp.size(), k -> residual[k] / (1 + qp.termSizes(k, unknowns))));
  }

  /** Returns how many columns and rows it changed. */
  private int correctGuess(double[] unknowns) {
    int wrong = 0;
    for (int k = 0; k < qp.size(); k++) {
      double excess = qp.excess(k, unknowns, 0);
      double value = k < qp.columns() ? unknowns[k] : excess;
      double price = k < qp.columns() ? excess : -unknowns[k];
      double ownNoise = ROUNDING * (1 + Math.abs(unknowns[k]));
      double sumNoise = ROUNDING * (1 + qp.termSizes(k, unknowns));
      double outside = Vectors.clamp(value, qp.lower()[k], qp.upper()[k]) - value;
      if (held[k] == 0
          ? Math.abs(outside) > (k < qp.columns() ? ownNoise : sumNoise)
          : !qp.isEquation(k) && -held[k] * price > (k < qp.columns() ? sumNoise : ownNoise)) {
        held[k] = held[k] == 0 ? Math.signum(outside) : 0;
        wrong++;
      }
    }
    return wrong;
  }

  /**
   * How far the price of what is held, or the value of what is not, can move before the guess turns
   * wrong. Where the solution is not unique, weights by this put the change where there is room.
   */
  private double room(int k) {
    double excess = qp.excess(k, start, 0);
    double value = k < qp.columns() ? start[k] : excess;
    double price = k < qp.columns() ? excess : -start[k];
    double room =
        held[k] == 0 ? Math.min(value - qp.lower()[k], qp.upper()[k] - value) : held[k] * price;
    return qp.isEquation(k) ? Double.MAX_VALUE : Math.max(LEAST_ROOM, room);
  }

  /** The unknown of a column is its value, and that of a row is its multiplier. */
  private boolean moves(int k) {
    return (held[k] == 0) == (k < qp.columns());
  }

  private double limit(int k) {
    return held[k] > 0 ? qp.lower()[k] : qp.upper()[k];
  }
}
