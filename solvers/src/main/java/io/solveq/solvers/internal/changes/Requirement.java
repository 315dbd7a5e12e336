package io.solveq.solvers.internal.changes;

import io.solveq.modeling.internal.check.Checker;
import io.solveq.modeling.internal.check.Tolerances;
import io.solveq.modeling.internal.program.Formula;
import io.solveq.modeling.internal.program.Label;
import java.util.function.ToDoubleFunction;

/**
 * A limit on a quantity made of named objectives. A solver keeps it on {@code formula}, in which a
 * helper may be slack, so the check tests it on {@code measure} too.
 */
public record Requirement(
    Label label, Formula formula, ToDoubleFunction<double[]> measure, double lower, double upper) {

  /** What a tolerance is relative to. */
  public double scale() {
    return Math.max(1, Math.abs(Double.isFinite(lower) ? lower : upper));
  }

  /** By how much the values miss it, or 0 within the tolerance. */
  public double miss(double[] values, Tolerances tolerances) {
    double value = measure.applyAsDouble(values);
    double miss = Math.max(lower - value, value - upper);
    double scale = Math.max(scale(), Checker.largestTerm(formula, values));
    return miss <= tolerances.feasibility() * scale ? 0 : miss;
  }
}
