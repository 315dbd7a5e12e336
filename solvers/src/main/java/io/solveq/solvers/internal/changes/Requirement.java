package io.solveq.solvers.internal.changes;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.check.Activity;
import io.solveq.program.internal.check.Tolerances;
import java.util.function.ToDoubleFunction;

/**
 * A limit on a quantity made of named objectives. A solver keeps it on {@code formula}, in which a
 * helper may be slack, so the check tests it on {@code measure} too.
 */
public record Requirement(
    Label label, Formula formula, ToDoubleFunction<double[]> measure, double lower, double upper) {

  /** By how much the values miss it, or 0 within the tolerance. */
  public double miss(Columns columns, double[] values, Tolerances tolerances) {
    double value = measure.applyAsDouble(values);
    double miss = Math.max(lower - value, value - upper);
    Activity body = Activity.of(columns, formula, values);
    double scale = body.scale(value < lower ? lower : upper);
    return miss <= 0 || miss <= tolerances.feasibility() * scale + body.noise() ? 0 : miss;
  }
}
