package io.solveq.modeling.internal.algebra;

/** A weighted sum of expressions. */
final class Sum extends Node {
  final Node[] parts;
  final double[] weights;

  private Sum(Space space, int degree, Node[] parts, double[] weights) {
    super(space, degree);
    this.parts = parts;
    this.weights = weights;
  }

  static Node of(Node[] parts, double[] weights) {
    Space space = null;
    int degree = 0;
    double constant = 0;
    for (int i = 0; i < parts.length; i++) {
      if (parts[i] instanceof Constant number) {
        constant += weights[i] * number.value;
      } else if (weights[i] != 0) {
        space = Space.common(space, parts[i].space, parts[i]);
        degree = Math.max(degree, parts[i].degree);
      }
    }
    return space == null ? new Constant(constant) : new Sum(space, degree, parts, weights);
  }
}
