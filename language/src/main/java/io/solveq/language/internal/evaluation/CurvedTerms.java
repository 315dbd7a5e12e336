package io.solveq.language.internal.evaluation;

import com.carrotsearch.hppc.DoubleArrayList;
import io.solveq.common.internal.input.BadInput;
import io.solveq.language.internal.syntax.MathProgParser.PieceContext;
import io.solveq.language.internal.syntax.MathProgParser.PiecewiseContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.values.CFormat;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.algebra.Formulas;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Compiles what is not linear in the variables. */
record CurvedTerms(Compiler compiler, ParserRuleContext where) {
  Code.Terms of(Code.Terms operand, UnaryOperator<Formula> function) {
    return (sum, factor, frame) -> sum.add(function.apply(formula(operand, frame)), factor);
  }

  Code.Terms of(Code.Terms left, Code.Terms right, BinaryOperator<Formula> function) {
    return (sum, factor, frame) ->
        sum.add(function.apply(formula(left, frame), formula(right, frame)), factor);
  }

  Formula formula(Code.Terms terms, int[] frame) {
    TermSum sum = new TermSum();
    terms.addTo(sum, 1, frame);
    return sum.formula(where);
  }

  /** An operand may turn out to have no variables, as an empty sum has none. */
  Formula node(Nonlinear.Operator operator, Formula... operands) {
    Nonlinear node = new Nonlinear(operator, List.of(operands));
    if (!Stream.of(operands).allMatch(Formulas::isConstant)) {
      return node;
    }
    double value = node.evaluate(new double[0]);
    if (!Double.isFinite(value)) {
      throw undefined();
    }
    return Linear.constant(value);
  }

  private BadInput undefined() {
    return Mistakes.in(where, "is undefined for these data. Check them, or guard it with if.");
  }

  Formula quotient(Formula top, Formula bottom) {
    return Formulas.isConstant(bottom)
        ? Formulas.product(top, node(Nonlinear.Operator.QUOTIENT, Linear.constant(1), bottom))
        : node(Nonlinear.Operator.QUOTIENT, top, bottom);
  }

  Formula power(Formula base, Formula exponent) {
    if (!Formulas.isConstant(exponent)) {
      return node(
          Nonlinear.Operator.EXP, Formulas.product(exponent, node(Nonlinear.Operator.LOG, base)));
    }
    double times = ((Linear) exponent).constant();
    if (times == 0 || times == 1) {
      return times == 0 ? Linear.constant(1) : base;
    }
    return times == 2 && base instanceof Linear
        ? Formulas.product(base, base)
        : node(Nonlinear.Operator.POWER, base, exponent);
  }

  /** Null if the function takes no variables. */
  @Nullable UnaryOperator<Formula> function(String name) {
    return switch (name) {
      case "exp", "log", "sqrt", "sin", "cos" ->
          x -> node(Nonlinear.Operator.valueOf(name.toUpperCase(Locale.ROOT)), x);
      case "log10" -> x -> quotient(node(Nonlinear.Operator.LOG, x), Linear.constant(Math.log(10)));
      case "tan" -> x -> quotient(node(Nonlinear.Operator.SIN, x), node(Nonlinear.Operator.COS, x));
      case "abs" ->
          x ->
              compiler.evaluator.generation.maxima.of(
                  List.of(x, Formulas.weighted(List.of(x), -1)), 0);
      default -> null;
    };
  }

  /** The largest of some formulas with a {@code sign} of 1, and the smallest with -1. */
  Formula extreme(List<Formula> operands, int sign) {
    List<Formula> signed =
        operands.stream().map(each -> Formulas.weighted(List.of(each), sign)).toList();
    return Formulas.weighted(
        List.of(compiler.evaluator.generation.maxima.of(signed, Double.NEGATIVE_INFINITY)), sign);
  }

  /** A line with a kink at each breakpoint. It is 0 at 0, or at the second of two operands. */
  Code piecewise(PiecewiseContext curve) {
    Function<int[], double[]> breaks = numbers(curve.breaks);
    Function<int[], double[]> slopes = numbers(curve.slopes);
    List<ParserRuleContext> operands = Literals.components(curve.value());
    if (operands.size() > 2) {
      throw Mistakes.in(
          curve.value(),
          "must be one expression, or (expression, the place where the function is 0).");
    }
    Code operand = compiler.any(operands.get(0));
    Code.Numeric zero = operands.size() == 2 ? compiler.number(operands.get(1)) : frame -> 0;
    Code.Terms x = compiler.terms(operand, operands.get(0));
    Function<int[], Formula> kinked =
        frame ->
            kinked(formula(x, frame), breaks.apply(frame), slopes.apply(frame), zero.of(frame));
    return operand instanceof Code.Terms
        ? (Code.Terms) (sum, factor, frame) -> sum.add(kinked.apply(frame), factor)
        : (Code.Numeric) frame -> ((Linear) kinked.apply(frame)).constant();
  }

  private Formula kinked(Formula x, double[] breaks, double[] slopes, double zero) {
    if (slopes.length != breaks.length + 1) {
      throw Mistakes.in(
          where,
          "has %s breakpoints and %s slopes. Give one slope more than breakpoints."
              .formatted(breaks.length, slopes.length));
    }
    TermSum line = new TermSum();
    line.add(x, slopes[0]);
    line.addConstant(-slopes[0] * zero);
    for (int i = 0; i < breaks.length; i++) {
      if (i > 0 && breaks[i] < breaks[i - 1]) {
        throw Mistakes.in(
            where,
            "has the breakpoint %s after %s. Put them in rising order."
                .formatted(CFormat.general(breaks[i]), CFormat.general(breaks[i - 1])));
      }
      double bend = slopes[i + 1] - slopes[i];
      if (bend != 0) {
        Formula beyond = Formulas.weighted(List.of(x, Linear.constant(breaks[i])), 1, -1);
        line.add(extreme(List.of(beyond, Linear.ZERO), 1), bend);
        line.addConstant(-bend * Math.max(0, zero - breaks[i]));
      }
    }
    return line.formula(where);
  }

  private Function<int[], double[]> numbers(List<PieceContext> pieces) {
    List<BiConsumer<int[], DoubleArrayList>> parts = new ArrayList<>();
    for (PieceContext piece : pieces) {
      try (Indexing indexing = Indexing.open(compiler, piece.indexing())) {
        Code.Numeric number = compiler.number(piece.value());
        parts.add((frame, all) -> indexing.forEach(frame, () -> all.add(number.of(frame))));
      }
    }
    return frame -> {
      DoubleArrayList all = new DoubleArrayList();
      parts.forEach(part -> part.accept(frame, all));
      return all.toArray();
    };
  }
}
