package io.solveq.modeling.internal.building;

import io.solveq.modeling.Expr;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Values;
import io.solveq.modeling.Variables;
import io.solveq.modeling.internal.expressions.Expressions;
import java.util.List;

/** A solution's values, one for each column. */
record ColumnValues(Draft draft, double[] columns) implements Values {
  /** Solvers return values this small where they mean zero. */
  private static final double NEARLY_ZERO = 1e-9;

  @Override
  public double of(Expr expression) {
    return Expressions.evaluate(expression, draft.space, columns);
  }

  @Override
  public double of(Objective objective) {
    return StageOrder.defined(draft.program, objective).formula().evaluate(columns);
  }

  @Override
  public <K> List<K> nonzero(Variables<K> variables) {
    return ((VariableFamily<K>) variables)
        .nonzero(variable -> Math.abs(of(variable)) > NEARLY_ZERO);
  }
}
