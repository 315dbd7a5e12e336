package io.solveq.language.internal.evaluation;

import io.solveq.language.internal.syntax.MathProgParser.RelationContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.program.internal.generation.Generation;
import io.solveq.program.internal.rules.Bounded;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Generates {@code condition ==> demand else other}. */
final class Implication {
  private final Generation generation;
  private final RelationContext where;
  private final Limit condition;
  private final Limit demand;
  private final @Nullable Limit otherwise;

  Implication(Compiler compiler, List<RelationContext> parts) {
    generation = compiler.evaluator.generation;
    where = parts.get(0);
    condition = Limit.of(compiler, where);
    demand = Limit.of(compiler, parts.get(1));
    otherwise = parts.size() > 2 ? Limit.of(compiler, parts.get(2)) : null;
  }

  void generate(Names names, int member, int[] frame) {
    Bounded test = condition.of(frame);
    if (Formulas.isConstant(test.body())) {
      Limit applying = holds(test, 0) ? demand : otherwise;
      if (applying != null) {
        generation.require(names, member, applying.of(frame));
      }
      return;
    } else if (!generation.isWhole(test.body())) {
      throw Mistakes.in(
          where,
          "must be linear and take only whole values, since no solver can tell a near miss from it. Use a binary variable, as in use = 0 ==> x <= 0.");
    }
    Linear body = (Linear) test.body();
    boolean atOne = holds(test, body.coefficients()[0]);
    boolean direct = isBinary(body) && atOne != holds(test, 0);
    int binary =
        direct
            ? body.columns()[0]
            : truthOf(body, Math.ceil(test.lower()), Math.floor(test.upper()));
    generation.requireIf(names, member, binary, !direct || atOne, demand.of(frame));
    if (otherwise != null) {
      generation.requireIf(
          generation.partOf(names.label(member), "else"),
          0,
          binary,
          direct && !atOne,
          otherwise.of(frame));
    }
  }

  private static boolean holds(Bounded test, double value) {
    return value >= test.lower() && value <= test.upper();
  }

  private boolean isBinary(Linear body) {
    Columns columns = generation.program.columns();
    return body.size() == 1
        && columns.lower(body.columns()[0]) >= 0
        && columns.upper(body.columns()[0]) <= 1;
  }

  /** A binary that is 1 just when a whole expression is within limits. */
  private int truthOf(Linear body, double lower, double upper) {
    Sum cases = new Sum();
    int within = addCase("holds", body, lower, upper, cases);
    if (Double.isFinite(lower)) {
      addCase("below", body, Double.NEGATIVE_INFINITY, lower - 1, cases);
    }
    if (Double.isFinite(upper)) {
      addCase("above", body, Math.max(upper + 1, lower), Double.POSITIVE_INFINITY, cases);
    }
    generation.require(generation.helper("one_case"), 0, new Bounded(cases.linear(), 1, 1));
    return within;
  }

  private int addCase(String role, Linear body, double lower, double upper, Sum cases) {
    Bounded limit = new Bounded(body, lower, upper);
    int binary =
        generation.addHelper(
            role,
            true,
            0,
            lower > upper ? 0 : 1,
            values -> holds(limit, Math.rint(body.evaluate(values))) ? 1 : 0);
    if (lower <= upper) {
      generation.requireIf(generation.helper(role + "_case"), 0, binary, true, limit);
    }
    cases.term(binary, 1);
    return binary;
  }
}
