package io.solveq.solvers.internal.lowering;

import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Range;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.Rule;
import io.solveq.solvers.internal.backend.Unsupported;

/** Adds the helper columns and constraints that stand in for one rule, under that rule's name. */
record Rewriter(Program program, Names names, int member) {
  private static final long MOST_PAIRS = 500_000;

  int column(ColumnKind kind, double lower, double upper) {
    return program.columns().add(names, member, kind, lower, upper);
  }

  int binary() {
    return column(ColumnKind.INTEGER, 0, 1);
  }

  void row(Sum body, double lower, double upper) {
    program.rows().add(names, member, body.linear(), lower, upper);
  }

  void rule(Rule rule) {
    program.addRule(names, member, rule);
  }

  void when(int binary, boolean value, Sum body, double lower, double upper) {
    rule(new Indicator(binary, value, body.linear(), lower, upper));
  }

  /** A new binary column that can be 1 only if {@code body <= upper}. */
  int onlyIfAtMost(Sum body, double upper) {
    int binary = binary();
    when(binary, true, body, -Programs.INFINITY, upper);
    return binary;
  }

  Range range(Linear linear) {
    return Range.of(program.columns(), linear);
  }

  void requireIntegral(Linear linear) {
    if (!Programs.isIntegral(program.columns(), linear)) {
      throw refusal("is over values that need not be whole numbers");
    }
  }

  void requireFewPairs(int count) {
    if ((long) count * count > MOST_PAIRS) {
      throw refusal("has " + count + " members, too many to write out pair by pair");
    }
  }

  Unsupported refusal(String reason) {
    return new Unsupported(names.label(member).name() + " " + reason);
  }
}
