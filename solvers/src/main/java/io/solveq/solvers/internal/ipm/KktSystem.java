package io.solveq.solvers.internal.ipm;

import static java.util.Objects.requireNonNull;

import io.solveq.program.internal.sparse.DoubleDoubleLdl;
import io.solveq.program.internal.sparse.DoubleLdl;
import io.solveq.program.internal.sparse.FactorPattern;
import io.solveq.program.internal.sparse.Ldl;
import org.jspecify.annotations.Nullable;

/**
 * Solves {@code [Q + W, A'; A, -W]} for positive diagonal weights W. Doubles can factor this only
 * with weights that are not too small, so they factor a matrix nearby and refine the solution. Once
 * that falls short, and on small systems from the start, twice the precision is used.
 */
final class KktSystem {
  /** Up to so many multiplications, a factorization takes too little time to save on it. */
  private static final double CHEAP_WORK = 2e6;

  private static final double LEAST_WEIGHT_IN_DOUBLES = 1e-9;
  private static final int MOST_REFINEMENTS = 10;

  private final Qp qp;
  private final FactorPattern pattern;
  private final Heartbeat heartbeat;
  private @Nullable Ldl ldl;
  private boolean precise;
  private double[] diagonal = {};

  KktSystem(Qp qp, boolean alwaysPrecise, long availableBytes, Heartbeat heartbeat) {
    this.qp = qp;
    this.heartbeat = heartbeat;
    pattern = new FactorPattern(qp.matrix(), availableBytes, heartbeat);
    precise = (alwaysPrecise || pattern.work() <= CHEAP_WORK) && pattern.fits(2);
  }

  long factorEntries() {
    return pattern.entries();
  }

  double factorWork() {
    return pattern.work();
  }

  boolean isPrecise() {
    return precise;
  }

  void factor(double[] weights) {
    diagonal =
        Vectors.of(qp.size(), k -> k < qp.columns() ? qp.curvature()[k] + weights[k] : -weights[k]);
    refactor();
  }

  /** The errors are what the equations of the columns, and those of the rows, may miss by. */
  double[] solve(double[] rightSide, double columnError, double rowError) {
    heartbeat.look();
    double[] solution = requireNonNull(ldl).solve(rightSide);
    if (precise) {
      return solution;
    }
    double[] residual = residual(rightSide, solution);
    double miss = miss(residual, columnError, rowError);
    for (int i = 0; i < MOST_REFINEMENTS && miss > 0.01; i++) {
      heartbeat.look();
      double[] refined = Vectors.plus(solution, 1, requireNonNull(ldl).solve(residual));
      residual = residual(rightSide, refined);
      double refinedMiss = miss(residual, columnError, rowError);
      if (!(refinedMiss < 0.9 * miss)) {
        break;
      }
      solution = refined;
      miss = refinedMiss;
    }
    return miss <= 1 || !raisePrecision() ? solution : solve(rightSide, columnError, rowError);
  }

  /** Returns whether there was more precision to be had. */
  boolean raisePrecision() {
    if (precise || !pattern.fits(2)) {
      return false;
    }
    precise = true;
    // The heap may not hold both factors at once.
    ldl = null;
    refactor();
    return true;
  }

  private void refactor() {
    if (ldl == null) {
      ldl = precise ? new DoubleDoubleLdl(pattern, heartbeat) : new DoubleLdl(pattern, heartbeat);
    }
    double least = precise ? 0 : LEAST_WEIGHT_IN_DOUBLES;
    ldl.factor(
        Vectors.of(qp.size(), k -> diagonal[k] + (k < qp.columns() ? least : -least)),
        qp.columns());
  }

  private double[] residual(double[] rightSide, double[] solution) {
    return Vectors.of(
        qp.size(),
        k -> {
          double own = diagonal[k] * solution[k];
          double residual = rightSide[k] - own - qp.matrix().rowTimes(k, solution);
          // A huge weight leaves a rounding error that no refinement removes, and that is harmless.
          return Vectors.withoutNoise(residual, own);
        });
  }

  private double miss(double[] residual, double columnError, double rowError) {
    return Math.max(
        Vectors.largest(residual, 0, qp.columns()) / columnError,
        Vectors.largest(residual, qp.columns(), qp.size()) / rowError);
  }
}
