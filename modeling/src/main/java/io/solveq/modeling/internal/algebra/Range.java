package io.solveq.modeling.internal.algebra;

import static java.util.Objects.requireNonNull;

import io.solveq.modeling.internal.program.ColumnKind;
import io.solveq.modeling.internal.program.Columns;
import io.solveq.modeling.internal.program.Formula;
import io.solveq.modeling.internal.program.Linear;
import io.solveq.modeling.internal.program.Nonlinear;
import io.solveq.modeling.internal.program.Quadratic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Bounds on a formula by interval arithmetic, and whether its values are whole. */
record Range(double lower, double upper, boolean whole) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Range ANY = new Range(-INFINITY, INFINITY, false);

  static Range of(Formula formula, @Nullable Space space) {
    if (formula instanceof Linear linear) {
      Range sum = number(linear.constant());
      for (int i = 0; i < linear.size(); i++) {
        sum = sum.plus(column(linear.columns()[i], space).times(number(linear.coefficients()[i])));
      }
      return sum;
    }
    if (formula instanceof Quadratic quadratic) {
      Range sum = of(quadratic.linear(), space);
      for (int i = 0; i < quadratic.coefficients().length; i++) {
        Range first = column(quadratic.first()[i], space);
        Range product =
            quadratic.first()[i] == quadratic.second()[i]
                ? first.power(2)
                : first.times(column(quadratic.second()[i], space));
        sum = sum.plus(product.times(number(quadratic.coefficients()[i])));
      }
      return sum;
    }
    Nonlinear call = (Nonlinear) formula;
    List<Range> operands = call.operands().stream().map(operand -> of(operand, space)).toList();
    Range x = operands.get(0);
    return switch (call.operator()) {
      case SUM -> operands.stream().reduce(number(0), Range::plus);
      case PRODUCT -> operands.stream().reduce(number(1), Range::times);
      case QUOTIENT -> x.times(operands.get(1).reciprocal());
      case POWER -> x.power(operands.get(1).lower);
      case EXP -> new Range(Math.exp(x.lower), Math.exp(x.upper), false);
      case LOG -> new Range(Math.log(Math.max(0, x.lower)), Math.log(Math.max(0, x.upper)), false);
      case SQRT -> x.power(0.5);
      case SIN, COS -> new Range(-1, 1, false);
    };
  }

  private static Range number(double value) {
    return new Range(value, value, value == Math.rint(value));
  }

  private static Range column(int column, @Nullable Space space) {
    requireNonNull(space).relyOn(column);
    Columns columns = space.columns();
    ColumnKind kind = columns.kind(column);
    return kind.isSemi()
        ? new Range(
            Math.min(0, columns.lower(column)),
            Math.max(0, columns.upper(column)),
            kind.isInteger())
        : new Range(columns.lower(column), columns.upper(column), kind.isInteger());
  }

  private Range plus(Range other) {
    return new Range(lower + other.lower, upper + other.upper, whole && other.whole);
  }

  private Range times(Range other) {
    double a = product(lower, other.lower);
    double b = product(lower, other.upper);
    double c = product(upper, other.lower);
    double d = product(upper, other.upper);
    return new Range(
        Math.min(Math.min(a, b), Math.min(c, d)),
        Math.max(Math.max(a, b), Math.max(c, d)),
        whole && other.whole);
  }

  /** Zero times an absent bound is zero. */
  private static double product(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  private Range reciprocal() {
    if (lower >= 0 && upper > 0) {
      return new Range(1 / upper, lower == 0 ? INFINITY : 1 / lower, false);
    }
    return upper < 0 ? new Range(1 / upper, 1 / lower, false) : ANY;
  }

  private Range power(double exponent) {
    if (exponent < 0) {
      return power(-exponent).reciprocal();
    }
    boolean wholeExponent = exponent == Math.rint(exponent);
    double a = Math.pow(wholeExponent ? lower : Math.max(0, lower), exponent);
    double b = Math.pow(wholeExponent ? upper : Math.max(0, upper), exponent);
    boolean dipsToZero = exponent % 2 == 0 && lower < 0 && upper > 0;
    return new Range(dipsToZero ? 0 : Math.min(a, b), Math.max(a, b), whole && wholeExponent);
  }
}
