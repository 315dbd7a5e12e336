package io.solveq.solvers.internal.proof;

import io.solveq.common.internal.Gaps;
import io.solveq.modeling.internal.check.Activity;
import io.solveq.modeling.internal.program.Columns;
import io.solveq.modeling.internal.program.Formula;
import io.solveq.solvers.internal.conditioning.Spread;

/**
 * The difference in an objective that is too small to mean anything, in what a solver claims and in
 * what a certificate proves. It matters near 0, where a relative gap never closes, and it shrinks
 * with the costs, so that tiny ones still count.
 */
public record ObjectiveNoise(double inClaim, double inCertificate) {
  public static ObjectiveNoise at(Columns columns, Formula objective, double[] solution) {
    double unit = Gaps.OPTIMAL * Math.min(1, typicalCost(objective));
    double rounding = forgiven(objective, Activity.of(columns, objective, solution).noise());
    return new ObjectiveNoise(unit + rounding, unit / 1000 + rounding);
  }

  /** At a point with huge values, rounding error could excuse any gap, so only some of it does. */
  public static double forgiven(Formula objective, double rounding) {
    return Math.min(rounding, typicalCost(objective) / 1000);
  }

  private static double typicalCost(Formula objective) {
    Spread costs = Spread.ofCosts(objective);
    return Math.max(costs.least(), costs.greatest() / 1000);
  }
}
