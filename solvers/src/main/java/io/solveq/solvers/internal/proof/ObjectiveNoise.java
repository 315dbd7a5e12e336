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
    Spread costs = Spread.ofCosts(objective);
    double unit = Gaps.OPTIMAL * Math.min(1, Math.max(costs.least(), costs.greatest() / 1000));
    double rounding = Activity.of(columns, objective, solution).noise();
    return new ObjectiveNoise(unit + rounding, unit / 1000 + rounding);
  }
}
