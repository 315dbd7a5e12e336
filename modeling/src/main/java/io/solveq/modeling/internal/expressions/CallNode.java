package io.solveq.modeling.internal.expressions;

import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.Nonlinear.Operator;
import java.util.Arrays;
import java.util.List;

/** A product, quotient, power or function of expressions. */
final class CallNode extends ExprNode {
  final Operator operator;
  final List<ExprNode> operands;

  private CallNode(ColumnSpace space, int degree, Operator operator, List<ExprNode> operands) {
    super(space, degree);
    this.operator = operator;
    this.operands = operands;
  }

  static ExprNode of(Operator operator, ExprNode... operands) {
    ColumnSpace space = null;
    int degree = 0;
    for (ExprNode operand : operands) {
      space = ColumnSpace.common(space, operand.space, operand);
      degree += operator == Operator.PRODUCT ? operand.degree : NONLINEAR;
    }
    if (space == null) {
      List<Formula> numbers = Arrays.stream(operands).map(Flattening::lower).toList();
      return new ConstantNode(new Nonlinear(operator, numbers).evaluate(new double[0]));
    }
    return new CallNode(space, degree, operator, List.of(operands));
  }
}
