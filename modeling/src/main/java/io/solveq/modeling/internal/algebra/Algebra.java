package io.solveq.modeling.internal.algebra;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Expr;
import io.solveq.modeling.Var;
import io.solveq.modeling.internal.program.Formula;
import io.solveq.modeling.internal.program.Linear;
import io.solveq.modeling.internal.program.Nonlinear;
import io.solveq.modeling.internal.program.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the rest of the kit makes, lowers and evaluates expressions. */
public final class Algebra {
  private Algebra() {}

  public static Expr constant(double value) {
    return new Constant(value);
  }

  public static Expr sum(Collection<? extends Expr> terms) {
    double[] ones = new double[terms.size()];
    Arrays.fill(ones, 1);
    return Sum.of(terms.stream().map(Node::of).toArray(Node[]::new), ones);
  }

  /** The first {@code size} entries of the arrays, which the result keeps. */
  public static Expr terms(Space space, int[] columns, double[] coefficients, int size) {
    return size == 0 ? new Constant(0) : new Terms(space, columns, coefficients, size);
  }

  public static Formula lower(Expr expression, Space space) {
    return Lowering.lower(within(space, expression));
  }

  /** Null for {@link Constraint#none()}. A linear row is a bounded rule with a linear body. */
  public static @Nullable Rule lower(Constraint constraint, Space space) {
    Condition condition = (Condition) constraint;
    if (condition.space() != null && condition.space() != space) {
      throw Space.foreign(condition);
    }
    return condition.rule();
  }

  public static int column(Var variable, Space space) {
    return ((ColumnNode) within(space, variable)).column;
  }

  /** Refuses a variable that is not binary. */
  public static int binaryColumn(Var variable) {
    if (!variable.isInteger() || variable.lowerBound() < 0 || variable.upperBound() > 1) {
      throw new IllegalArgumentException(variable.name() + " must be a binary variable");
    }
    return ((ColumnNode) Node.of(variable)).column;
  }

  /** Touches no shared scratch, so solutions may be read from several threads. */
  public static double evaluate(Expr expression, Space space, double[] values) {
    var evaluation =
        new Walk() {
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
          void call(Call call, double weight) {
            List<Formula> operands = new ArrayList<>();
            call.operands.forEach(
                node -> operands.add(Linear.constant(evaluate(node, space, values))));
            total += weight * new Nonlinear(call.operator, operands).evaluate(values);
          }
        };
    evaluation.over(within(space, expression));
    return evaluation.total;
  }

  private static Node within(Space space, Expr expression) {
    Node node = Node.of(expression);
    Space.common(space, node.space, node);
    return node;
  }
}
