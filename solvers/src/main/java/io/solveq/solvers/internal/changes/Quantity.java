package io.solveq.solvers.internal.changes;

import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.algebra.Formulas;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Part of a constraint: its formula for a solver, and its true value for the check. */
record Quantity(Formula formula, ToDoubleFunction<double[]> measure) {
  static Quantity of(Formula formula) {
    return new Quantity(formula, formula::evaluate);
  }

  static Quantity weighted(List<Quantity> parts, double... weights) {
    return new Quantity(
        Formulas.weighted(parts.stream().map(Quantity::formula).toList(), weights),
        values ->
            IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * parts.get(i).measure.applyAsDouble(values))
                .sum());
  }

  Quantity times(Quantity other) {
    return new Quantity(
        Formulas.product(formula, other.formula),
        values -> measure.applyAsDouble(values) * other.measure.applyAsDouble(values));
  }

  Quantity power(double exponent) {
    if (isConstant()) {
      return of(Linear.constant(Math.pow(constant(), exponent)));
    } else if (exponent == 1 || exponent == 2) {
      return exponent == 1 ? this : times(this);
    }
    return new Quantity(
        new Nonlinear(Nonlinear.Operator.POWER, List.of(formula, Linear.constant(exponent))),
        values -> Math.pow(measure.applyAsDouble(values), exponent));
  }

  boolean isConstant() {
    return Formulas.isConstant(formula);
  }

  double constant() {
    return ((Linear) formula).constant();
  }
}
