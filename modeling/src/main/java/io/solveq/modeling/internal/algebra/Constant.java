package io.solveq.modeling.internal.algebra;

import io.solveq.modeling.internal.check.ProgramText;

/** A finite number. Every expression without a variable is folded into one. */
final class Constant extends Node {
  final double value;

  Constant(double value) {
    super(null, 0);
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "A coefficient or constant must be finite, but is " + ProgramText.number(value));
    }
    this.value = value;
  }
}
