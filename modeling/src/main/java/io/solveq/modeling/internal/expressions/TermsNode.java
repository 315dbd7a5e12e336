package io.solveq.modeling.internal.expressions;

import org.jspecify.annotations.Nullable;

/** A weighted sum of columns in two arrays, so that a sum over a family makes no node per term. */
final class TermsNode extends ExprNode {
  final int[] columns;
  final double[] coefficients;
  final int size;

  TermsNode(@Nullable ColumnSpace space, int[] columns, double[] coefficients, int size) {
    super(space, 1);
    this.columns = columns;
    this.coefficients = coefficients;
    this.size = size;
  }
}
