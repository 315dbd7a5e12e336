package io.solveq.solvers.internal.proof;

import io.solveq.common.internal.Gaps;
import io.solveq.modeling.internal.check.Activity;
import io.solveq.modeling.internal.program.Columns;
import io.solveq.modeling.internal.program.Formula;
import io.solveq.solvers.internal.conditioning.Spread;

/**
 * The difference in an objective that is too small to mean anything. It matters near 0, where a
 * relative gap never closes, and it shrinks with the costs, so that tiny ones still count.
 */
public final class ObjectiveNoise {
  private ObjectiveNoise() {}

  /** In what a solver claims, since it works to a tolerance. */
  public static double ofClaim(Columns columns, Formula objective, double[] solution) {
    return of(columns, objective, solution, Gaps.OPTIMAL);
  }

  public static double ofCertificate(Columns columns, Formula objective, double[] solution) {
    return of(columns, objective, solution, Gaps.OPTIMAL / 1000);
  }

  private static double of(Columns columns, Formula objective, double[] solution, double share) {
    Spread costs = Spread.ofCosts(objective);
    return share * Math.min(1, Math.max(costs.least(), costs.greatest() / 1000))
        + Activity.of(columns, objective, solution).noise();
  }
}
