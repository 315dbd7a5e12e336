package io.solveq.modeling.internal.expressions;

import io.solveq.program.internal.text.ProgramText;

/** A finite number. Every expression without a variable is folded into one. */
final class ConstantNode extends ExprNode {
  final double value;

  ConstantNode(double value) {
    super(null, 0);
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "A coefficient or constant must be finite, but is " + ProgramText.number(value));
    }
    this.value = value;
  }
}
