package io.solveq.solvers.internal.changes;

import io.solveq.common.internal.input.BadInput;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Sum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gives the names in one constraint their meaning. */
final class NameResolver {
  private final Program program;
  private final NameDirectory variables;
  private final String pointer;
  private boolean usedAnObjective;

  NameResolver(Program program, NameDirectory variables, String pointer) {
    this.program = program;
    this.variables = variables;
    this.pointer = pointer;
  }

  /** A named objective, else a named expression, else one variable. */
  Quantity named(String name) {
    NamedObjective objective = program.objectives().get(name);
    if (objective != null) {
      usedAnObjective = true;
      return new Quantity(objective.formula(), objective.measure());
    }
    Formula expression = program.expressions().get(name);
    if (expression != null) {
      return Quantity.of(expression);
    }
    int[] member = variables.member(name);
    if (member.length > 0) {
      return Quantity.of(Linear.column(member[0]));
    }
    int[] family = variables.find(name);
    if (family.length > 0) {
      throw refusal(
          "%s is a family of variables. Name one, such as %s, or write sum(%s)"
              .formatted(name, variables.label(family[0]).name(), name));
    }
    List<String> others = new ArrayList<>(program.objectives().keySet());
    others.addAll(program.expressions().keySet());
    throw refusal(variables.unknown(name, others));
  }

  Quantity sumOf(String family) {
    Sum sum = new Sum();
    Arrays.stream(variables.require(family, pointer)).forEach(column -> sum.term(column, 1));
    return Quantity.of(sum.linear());
  }

  boolean usedAnObjective() {
    return usedAnObjective;
  }

  BadInput refusal(String detail) {
    return BadInput.invalid(pointer, detail);
  }
}
