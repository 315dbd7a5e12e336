package io.solveq.program.internal.generation;

import com.carrotsearch.hppc.DoubleArrayList;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Range;
import io.solveq.program.internal.text.ProgramText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Functions of formulas, in the few operators that solvers take. {@code refusal} completes "It
 * ...".
 */
public record Curves(Generation generation, Function<String, RuntimeException> refusal) {
  /** An operand may turn out to have no variables, as an empty sum has none. */
  public Formula node(Nonlinear.Operator operator, Formula... operands) {
    Nonlinear node = new Nonlinear(operator, List.of(operands));
    if (!Stream.of(operands).allMatch(Formulas::isConstant)) {
      return node;
    }
    double value = node.evaluate(new double[0]);
    if (!Double.isFinite(value)) {
      throw refusal.apply("is undefined for these data. Check them, or guard it with if.");
    }
    return Linear.constant(value);
  }

  public Formula quotient(Formula top, Formula bottom) {
    return Formulas.isConstant(bottom)
        ? Formulas.product(top, node(Nonlinear.Operator.QUOTIENT, Linear.constant(1), bottom))
        : node(Nonlinear.Operator.QUOTIENT, top, bottom);
  }

  public Formula power(Formula base, Formula exponent) {
    if (!Formulas.isConstant(exponent)) {
      // The logarithm rules out a negative base, which a whole exponent allows. The range of a
      // curved base is only an estimate, and is held against it only if the exponent is whole.
      Columns columns = generation.program.columns();
      if (Range.of(columns, base).least() < 0
          && (base instanceof Linear || Programs.isIntegral(columns, exponent))) {
        throw refusal.apply(
            "has variables in its exponent, and a base that may be negative. Give the base a lower bound of 0.");
      }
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

  /** Null if no function of this name takes variables. */
  public @Nullable UnaryOperator<Formula> function(String name) {
    return switch (name) {
      case "exp", "log", "sqrt", "sin", "cos" ->
          x -> node(Nonlinear.Operator.valueOf(name.toUpperCase(Locale.ROOT)), x);
      case "log10" -> x -> quotient(node(Nonlinear.Operator.LOG, x), Linear.constant(Math.log(10)));
      case "tan" -> x -> quotient(node(Nonlinear.Operator.SIN, x), node(Nonlinear.Operator.COS, x));
      case "abs" -> x -> generation.maxima.of(List.of(x, Formulas.weighted(List.of(x), -1)), 0);
      default -> null;
    };
  }

  /** The largest of some formulas with a {@code sign} of 1, and the smallest with -1. */
  public Formula extreme(List<Formula> operands, int sign) {
    List<Formula> signed =
        operands.stream().map(each -> Formulas.weighted(List.of(each), sign)).toList();
    return Formulas.weighted(List.of(generation.maxima.of(signed, Double.NEGATIVE_INFINITY)), sign);
  }

  /** A line with a kink at each breakpoint, which is 0 at {@code zero}. */
  public Formula kinked(Formula x, double[] breaks, double[] slopes, double zero) {
    if (slopes.length != breaks.length + 1) {
      throw refusal.apply(
          "has %s breakpoints and %s slopes. Give one slope more than breakpoints."
              .formatted(breaks.length, slopes.length));
    }
    List<Formula> parts = new ArrayList<>(List.of(x));
    DoubleArrayList weights = DoubleArrayList.from(slopes[0]);
    double constant = -slopes[0] * zero;
    for (int i = 0; i < breaks.length; i++) {
      if (i > 0 && breaks[i] < breaks[i - 1]) {
        throw refusal.apply(
            "has the breakpoint %s after %s. Put them in rising order."
                .formatted(ProgramText.number(breaks[i]), ProgramText.number(breaks[i - 1])));
      }
      double bend = slopes[i + 1] - slopes[i];
      if (bend != 0) {
        Formula beyond = Formulas.weighted(List.of(x, Linear.constant(breaks[i])), 1, -1);
        parts.add(extreme(List.of(beyond, Linear.ZERO), 1));
        weights.add(bend);
        constant -= bend * Math.max(0, zero - breaks[i]);
      }
    }
    parts.add(Linear.constant(constant));
    weights.add(1);
    return Formulas.weighted(parts, weights.toArray());
  }
}
