package io.solveq.modeling.internal.expressions;

/** A weighted sum of expressions. */
final class SumNode extends ExprNode {
  final ExprNode[] parts;
  final double[] weights;

  private SumNode(ColumnSpace space, int degree, ExprNode[] parts, double[] weights) {
    super(space, degree);
    this.parts = parts;
    this.weights = weights;
  }

  static ExprNode of(ExprNode[] parts, double[] weights) {
    ColumnSpace space = null;
    int degree = 0;
    double constant = 0;
    for (int i = 0; i < parts.length; i++) {
      if (parts[i] instanceof ConstantNode number) {
        constant += weights[i] * number.value;
      } else if (weights[i] != 0) {
        space = ColumnSpace.common(space, parts[i].space, parts[i]);
        degree = Math.max(degree, parts[i].degree);
      }
    }
    return space == null ? new ConstantNode(constant) : new SumNode(space, degree, parts, weights);
  }
}
