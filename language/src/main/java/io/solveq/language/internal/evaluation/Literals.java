package io.solveq.language.internal.evaluation;

import io.solveq.language.internal.syntax.MathProgParser.BracketsContext;
import io.solveq.language.internal.syntax.MathProgParser.ComparisonContext;
import io.solveq.language.internal.syntax.MathProgParser.ConjunctionContext;
import io.solveq.language.internal.syntax.MathProgParser.CrossContext;
import io.solveq.language.internal.syntax.MathProgParser.NameContext;
import io.solveq.language.internal.syntax.MathProgParser.NumeralContext;
import io.solveq.language.internal.syntax.MathProgParser.ReferenceContext;
import io.solveq.language.internal.syntax.MathProgParser.SignedContext;
import io.solveq.language.internal.syntax.Mistakes;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Recognizes the plain forms of an expression. */
public final class Literals {
  /** The language's Infinity is the largest number, and takes part in arithmetic as that. */
  static final double INFINITY = Double.MAX_VALUE;

  private Literals() {}

  static double number(NumeralContext numeral) {
    double number = numeral.NUMBER() == null ? INFINITY : Double.parseDouble(numeral.getText());
    if (Double.isInfinite(number)) {
      throw Mistakes.in(numeral, "is too large for a number. For no limit, write Infinity.");
    }
    return number;
  }

  /** The number that it is, with any sign, or else NaN. */
  public static double numberOrNaN(ParserRuleContext part) {
    ParserRuleContext bare = bare(part);
    if (bare instanceof SignedContext signed) {
      return (signed.op.getText().equals("-") ? -1 : 1) * numberOrNaN(signed.value());
    }
    return bare instanceof NumeralContext numeral ? number(numeral) : Double.NaN;
  }

  /** Without the brackets around it. */
  public static ParserRuleContext bare(ParserRuleContext part) {
    if (part instanceof ComparisonContext alone && alone.op == null) {
      return bare(alone.left);
    }
    return part instanceof BracketsContext brackets && brackets.logic().size() == 1
        ? bare(brackets.logic(0))
        : part;
  }

  /** The name that it is, with no subscript or suffix, or else null. */
  public static @Nullable NameContext name(ParserRuleContext part) {
    return bare(part) instanceof ReferenceContext reference
            && reference.suffix == null
            && reference.member().value().isEmpty()
        ? reference.member().name()
        : null;
  }

  /** The components of a tuple, or else the expression alone. */
  public static List<ParserRuleContext> components(ParserRuleContext part) {
    return bare(part) instanceof BracketsContext tuple ? List.copyOf(tuple.logic()) : List.of(part);
  }

  /** The parts that {@code and} joins. */
  static List<ParserRuleContext> conjuncts(ParserRuleContext condition) {
    return bare(condition) instanceof ConjunctionContext both
        ? both.logic().stream().flatMap(part -> conjuncts(part).stream()).toList()
        : List.of(bare(condition));
  }

  /** The parts that {@code cross} joins. */
  static List<ParserRuleContext> factors(ParserRuleContext set) {
    return bare(set) instanceof CrossContext product
        ? product.value().stream().flatMap(part -> factors(part).stream()).toList()
        : List.of(bare(set));
  }

  /** A bound as solvers take it. */
  static double bound(double number) {
    return Math.abs(number) == INFINITY ? number * Double.POSITIVE_INFINITY : number;
  }
}
