package io.solveq.solvers.internal.lowering;

import io.solveq.program.internal.rules.AllDifferent;
import io.solveq.program.internal.rules.AllowedRows;
import io.solveq.program.internal.rules.AuthorsRule;
import io.solveq.program.internal.rules.Circuit;
import io.solveq.program.internal.rules.Clause;
import io.solveq.program.internal.rules.Cumulative;
import io.solveq.program.internal.rules.DepotRoutes;
import io.solveq.program.internal.rules.Division;
import io.solveq.program.internal.rules.Element;
import io.solveq.program.internal.rules.NoOverlap;
import io.solveq.program.internal.rules.Rule;
import io.solveq.program.internal.rules.UploadedCpModel;

/** For a MIP solver, which meets no other kinds once {@link Lowering} has rewritten the rest. */
public interface LoweredRuleVisitor extends Rule.Visitor {
  @Override
  default void visit(AllDifferent rule) {
    throw notLowered(rule);
  }

  @Override
  default void visit(Circuit rule) {
    throw notLowered(rule);
  }

  @Override
  default void visit(NoOverlap rule) {
    throw notLowered(rule);
  }

  @Override
  default void visit(Cumulative rule) {
    throw notLowered(rule);
  }

  @Override
  default void visit(Division rule) {
    throw notLowered(rule);
  }

  @Override
  default void visit(DepotRoutes rule) {
    throw notLowered(rule);
  }

  @Override
  default void visit(Element rule) {
    throw notLowered(rule);
  }

  @Override
  default void visit(AllowedRows rule) {
    throw notLowered(rule);
  }

  @Override
  default void visit(Clause rule) {
    throw notLowered(rule);
  }

  @Override
  default void visit(AuthorsRule rule) {
    throw notLowered(rule);
  }

  @Override
  default void visit(UploadedCpModel rule) {
    throw notLowered(rule);
  }

  private static IllegalStateException notLowered(Rule rule) {
    return new IllegalStateException(rule.getClass().getSimpleName() + " was not lowered");
  }
}
