package io.solveq.language.internal.evaluation;

import io.solveq.language.internal.syntax.MathProgParser.ComparisonContext;
import io.solveq.language.internal.syntax.MathProgParser.RelationContext;
import io.solveq.language.internal.syntax.MathProgParser.ValueContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.rules.Bounded;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Compiles an equation or an inequality, with one comparison or two. */
final class Limit {
  private final ParserRuleContext where;
  private final TermSum sum = new TermSum();
  private final Code.Terms left;
  private final Comparing comparing;

  /** The other side of a single comparison. It is null in a range, whose ends are numbers. */
  private Code.@Nullable Terms right;

  private Code.@Nullable Numeric first;
  private Code.@Nullable Numeric last;

  private Limit(
      Compiler compiler, ParserRuleContext where, List<ValueContext> sides, List<Token> operators) {
    this.where = where;
    Comparing found = operators.isEmpty() ? null : Comparing.of(operators.get(0));
    if (found == null) {
      throw Mistakes.in(where, "compares nothing. A constraint needs <=, >= or =.");
    } else if (operators.stream().anyMatch(operator -> !operator.getText().matches("[<>=]?="))) {
      throw Mistakes.in(
          where,
          "has a comparison that no solver takes. Use <=, >= or =; for whole numbers, x < 5 is x <= 4.");
    } else if (sides.size() > 3
        || (sides.size() == 3
            && (found == Comparing.EQUAL || found != Comparing.of(operators.get(1))))) {
      throw Mistakes.in(
          where,
          "chains comparisons. Only a <= ... <= b and a >= ... >= b can be chained: split it.");
    }
    comparing = found;
    left = compiler.terms(sides.get(sides.size() - 2));
    if (sides.size() == 2) {
      right = compiler.terms(sides.get(1));
    } else {
      first = end(compiler, sides.get(0));
      last = end(compiler, sides.get(2));
    }
  }

  static Limit of(Compiler compiler, RelationContext relation) {
    return relation.ops.isEmpty()
            && Literals.bare(relation.value(0)) instanceof ComparisonContext inner
            && inner.not == null
        ? new Limit(compiler, relation, List.of(inner.left, inner.right), List.of(inner.op))
        : new Limit(compiler, relation, relation.value(), relation.ops);
  }

  private static Code.Numeric end(Compiler compiler, ValueContext side) {
    Code code = compiler.any(side);
    if (code instanceof Code.Terms) {
      throw Mistakes.in(
          side,
          "has variables, which only the middle of a double inequality may. Split it into two constraints.");
    }
    return compiler.number(code, side);
  }

  /** Its body has no constant. */
  Bounded of(int[] frame) {
    left.addTo(sum, 1, frame);
    if (right != null) {
      right.addTo(sum, -1, frame);
    }
    double constant = sum.takeConstant();
    Formula body = sum.formula(where);
    double lower = comparing == Comparing.AT_MOST ? Double.NEGATIVE_INFINITY : 0;
    double upper = comparing == Comparing.AT_LEAST ? Double.POSITIVE_INFINITY : 0;
    if (first != null && last != null) {
      lower = (comparing == Comparing.AT_MOST ? first : last).of(frame);
      upper = (comparing == Comparing.AT_MOST ? last : first).of(frame);
    }
    lower = Literals.bound(lower - constant);
    upper = Literals.bound(upper - constant);
    if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
      throw Mistakes.in(where, "demands an infinite value. Check its data.");
    }
    return new Bounded(body, lower, upper);
  }
}
