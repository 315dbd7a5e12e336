package io.solveq.program.internal;

import java.io.Serializable;
import java.util.function.IntConsumer;

/** A function of the columns. */
public sealed interface Formula extends Serializable permits Linear, Quadratic, Nonlinear {
  double evaluate(double[] values);

  /** Visits a column once for each mention. */
  void forEachColumn(IntConsumer action);
}
