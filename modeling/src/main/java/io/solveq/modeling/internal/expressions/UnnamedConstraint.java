package io.solveq.modeling.internal.expressions;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Var;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.Rule;
import org.jspecify.annotations.Nullable;

/** A constraint that has no name yet. Without a rule it always holds. */
record UnnamedConstraint(@Nullable ColumnSpace space, @Nullable Rule rule) implements Constraint {
  @Override
  public Constraint onlyIf(Var condition) {
    return whenever(condition, true);
  }

  @Override
  public Constraint unless(Var condition) {
    return whenever(condition, false);
  }

  private Constraint whenever(Var condition, boolean value) {
    if (rule == null) {
      return this;
    }
    if (!(rule instanceof Bounded row && row.body() instanceof Linear body)) {
      throw new IllegalArgumentException(
          "Only a linear constraint with no condition yet can depend on " + condition.name());
    }
    return new UnnamedConstraint(
        ColumnSpace.common(space, ExprNode.of(condition).space, condition),
        new Indicator(Expressions.binaryColumn(condition), value, body, row.lower(), row.upper()));
  }

  @Override
  public String toString() {
    return rule == null || space == null
        ? "a constraint with no variables"
        : rule.text(space.text());
  }
}
