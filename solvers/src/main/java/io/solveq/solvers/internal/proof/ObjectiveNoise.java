package io.solveq.solvers.internal.proof;

import io.solveq.common.internal.Gaps;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.algebra.Spread;
import io.solveq.program.internal.check.Activity;

/**
 * The difference in an objective that is too small to mean anything, in what a solver claims and in
 * what a certificate proves. It matters near 0, where a relative gap never closes, and it shrinks
 * with the costs, so that tiny ones still count.
 */
public record ObjectiveNoise(double inClaim, double inCertificate) {
  public static ObjectiveNoise at(Columns columns, Formula objective, double[] solution) {
    Activity value = Activity.of(columns, objective, solution);
    double cost = Math.min(1, typicalCost(objective));
    double unit = Math.abs(value.value()) <= cost / 1000 ? Gaps.OPTIMAL * cost : 0;
    double rounding = forgiven(objective, value.noise());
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
