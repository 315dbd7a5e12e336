package io.solveq.solvers.internal.ipm;

import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.certificates.DualBound;
import io.solveq.program.internal.check.Activity;
import io.solveq.program.internal.check.Checker;
import io.solveq.program.internal.check.Tolerances;
import io.solveq.solvers.internal.backend.SearchListener;
import org.jspecify.annotations.Nullable;

/** Keeps the best point that passes the check, judged by the gap that its duals prove. */
final class BestAnswer {
  /** {@code gap} is what rounding error does not explain, as a share of the objective. */
  private record Answer(double[] values, double[] duals, double value, double bound, double gap) {}

  /** Against a typical term of the objective, a gap this small is rounding error. */
  private static final double NEGLIGIBLE = 1e-20;

  /** More noise than this comes from needlessly large values, and is no excuse. */
  private static final double MOST_NOISE = 1e-10;

  private final Program program;
  private final NamedObjective objective;
  private final Reduction reduction;
  private final Tolerances tolerances;
  private final int sign;
  private final double leastNoise;
  private final double mostNoise;
  private @Nullable Answer best;

  BestAnswer(
      Program program, NamedObjective objective, Reduction reduction, Tolerances tolerances) {
    this.program = program;
    this.objective = objective;
    this.reduction = reduction;
    this.tolerances = tolerances;
    sign = objective.sign();
    double unit = Math.abs(reduction.objectiveUnit());
    leastNoise = NEGLIGIBLE * unit;
    mostNoise =
        MOST_NOISE * unit * (1 + Math.abs(reduction.qp().constant()))
            + 4 * Activity.of(program.columns(), objective.formula(), reduction.settled()).noise();
  }

  /** Keeps a point if it is feasible and the best so far, without the cost of a proof. */
  void offer(double[] unknowns) {
    consider(unknowns, false, 0);
  }

  /** Returns whether the point is feasible and proven within a gap, and then it is always kept. */
  boolean proves(double[] unknowns, double wantedGap) {
    return consider(unknowns, true, wantedGap);
  }

  private boolean consider(double[] unknowns, boolean prove, double wantedGap) {
    double[] values = reduction.values(unknowns);
    if (!Checker.check(program, values, tolerances, 0).feasible()) {
      return false;
    }
    double[] duals = reduction.duals(unknowns);
    Activity value = Activity.of(program.columns(), objective.formula(), values);
    double bound = -sign * Programs.INFINITY;
    double gap = Programs.INFINITY;
    if (prove) {
      DualBound.Result proof = DualBound.of(program, objective, values, duals);

      double noise = Math.min(mostNoise, proof.noise() + value.noise() + leastNoise);
      bound = proof.bound();
      double unexplained = Math.abs(value.value() - bound) - noise;
      gap = unexplained <= 0 ? 0 : unexplained / Math.abs(value.value());
    }
    if (best == null
        || gap <= wantedGap
        || gap < best.gap()
        || (gap == best.gap() && sign * value.value() < sign * best.value())) {
      best = new Answer(values, duals, value.value(), bound, gap);
    }
    return gap <= wantedGap;
  }

  boolean exists() {
    return best != null;
  }

  double gap() {
    return best == null ? Programs.INFINITY : best.gap();
  }

  double @Nullable [] duals() {
    return best == null ? null : best.duals();
  }

  void report(SearchListener progress) {
    if (best != null) {
      progress.solution(best.values());
      if (Double.isFinite(best.bound())) {
        // Rounding can put the bound a hair beyond the solution.
        progress.bound(sign * Math.min(sign * best.bound(), sign * best.value()));
      }
    }
  }
}
