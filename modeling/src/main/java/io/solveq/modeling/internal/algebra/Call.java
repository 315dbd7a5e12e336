package io.solveq.modeling.internal.algebra;

import io.solveq.modeling.internal.program.Formula;
import io.solveq.modeling.internal.program.Nonlinear;
import io.solveq.modeling.internal.program.Nonlinear.Operator;
import java.util.Arrays;
import java.util.List;

/** A product, quotient, power or function of expressions. */
final class Call extends Node {
  final Operator operator;
  final List<Node> operands;

  private Call(Space space, int degree, Operator operator, List<Node> operands) {
    super(space, degree);
    this.operator = operator;
    this.operands = operands;
  }

  static Node of(Operator operator, Node... operands) {
    Space space = null;
    int degree = 0;
    for (Node operand : operands) {
      space = Space.common(space, operand.space, operand);
      degree += operator == Operator.PRODUCT ? operand.degree : NONLINEAR;
    }
    if (space == null) {
      List<Formula> numbers = Arrays.stream(operands).map(Lowering::lower).toList();
      return new Constant(new Nonlinear(operator, numbers).evaluate(new double[0]));
    }
    return new Call(space, degree, operator, List.of(operands));
  }
}
