package io.solveq.modeling.internal.expressions;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Expr;
import io.solveq.modeling.Var;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.rules.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes and evaluates expressions, and lowers them: turns them into a program's formulas. */
public final class Expressions {
  private Expressions() {}

  public static Expr constant(double value) {
    return new ConstantNode(value);
  }

  public static Expr sum(Collection<? extends Expr> terms) {
    double[] ones = new double[terms.size()];
    Arrays.fill(ones, 1);
    return SumNode.of(terms.stream().map(ExprNode::of).toArray(ExprNode[]::new), ones);
  }

  /** The first {@code size} entries of the arrays, which the result keeps. */
  public static Expr terms(ColumnSpace space, int[] columns, double[] coefficients, int size) {
    return size == 0 ? new ConstantNode(0) : new TermsNode(space, columns, coefficients, size);
  }

  public static Formula lower(Expr expression, ColumnSpace space) {
    return Flattening.lower(within(space, expression));
  }

  /** Null for {@link Constraint#none()}. A linear row is a bounded rule with a linear body. */
  public static @Nullable Rule lower(Constraint constraint, ColumnSpace space) {
    UnnamedConstraint condition = (UnnamedConstraint) constraint;
    if (condition.space() != null && condition.space() != space) {
      throw ColumnSpace.foreign(condition);
    }
    return condition.rule();
  }

  public static int column(Var variable, ColumnSpace space) {
    return ((ColumnNode) within(space, variable)).column;
  }

  /** Refuses a variable that is not binary. */
  public static int binaryColumn(Var variable) {
    if (!variable.isInteger() || variable.lowerBound() < 0 || variable.upperBound() > 1) {
      throw new IllegalArgumentException(variable.name() + " must be a binary variable");
    }
    return ((ColumnNode) ExprNode.of(variable)).column;
  }

  /** Touches no shared scratch, so solutions may be read from several threads. */
  public static double evaluate(Expr expression, ColumnSpace space, double[] values) {
    var evaluation =
        new TermWalk() {
          double total;

          @Override
          void constant(double value) {
            total += value;
          }

          @Override
          void term(int column, double coefficient) {
            total += coefficient * values[column];
          }

          @Override
          void call(CallNode call, double weight) {
            List<Formula> operands = new ArrayList<>();
            call.operands.forEach(
                node -> operands.add(Linear.constant(evaluate(node, space, values))));
            total += weight * new Nonlinear(call.operator, operands).evaluate(values);
          }
        };
    evaluation.over(within(space, expression));
    return evaluation.total;
  }

  private static ExprNode within(ColumnSpace space, Expr expression) {
    ExprNode node = ExprNode.of(expression);
    ColumnSpace.common(space, node.space, node);
    return node;
  }
}
