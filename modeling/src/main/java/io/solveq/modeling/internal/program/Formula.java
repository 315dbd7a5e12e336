package io.solveq.modeling.internal.program;

/** A function of the columns. */
public sealed interface Formula permits Linear, Quadratic, Nonlinear {
  double evaluate(double[] values);
}
