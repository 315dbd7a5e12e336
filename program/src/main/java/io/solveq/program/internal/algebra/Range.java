package io.solveq.program.internal.algebra;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.Quadratic;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The least and greatest value that an expression can take within its columns' bounds. */
public record Range(double least, double greatest) {
  public static Range of(Columns columns, int column) {
    double lower = columns.lower(column);
    double upper = columns.upper(column);
    return columns.kind(column).isSemi()
        ? new Range(Math.min(0, lower), Math.max(0, upper))
        : new Range(lower, upper);
  }

  public static Range of(Columns columns, Linear linear) {
    Range sum = of(linear.constant());
    for (int i = 0; i < linear.size(); i++) {
      sum = sum.plus(of(columns, linear.columns()[i]).times(linear.coefficients()[i]));
    }
    return sum;
  }

  /** By interval arithmetic, so it may be wider than the truth. */
  public static Range of(Columns columns, Formula formula) {
    return of(columns, formula, part -> null);
  }

  /** The same, where the range of some parts is {@code known}. */
  public static Range of(
      Columns columns, Formula formula, Function<Formula, @Nullable Range> known) {
    Range given = known.apply(formula);
    if (given != null) {
      return given;
    } else if (formula instanceof Linear linear) {
      return of(columns, linear);
    }
    if (formula instanceof Quadratic quadratic) {
      Range sum = of(columns, quadratic.linear());
      for (int i = 0; i < quadratic.coefficients().length; i++) {
        Range first = of(columns, quadratic.first()[i]);
        Range product =
            quadratic.first()[i] == quadratic.second()[i]
                ? first.power(2)
                : first.times(of(columns, quadratic.second()[i]));
        sum = sum.plus(product.times(quadratic.coefficients()[i]));
      }
      return sum;
    }
    Nonlinear call = (Nonlinear) formula;
    List<Range> operands =
        call.operands().stream().map(operand -> of(columns, operand, known)).toList();
    Range x = operands.get(0);
    return switch (call.operator()) {
      case SUM -> operands.stream().reduce(of(0), Range::plus);
      case PRODUCT -> operands.stream().reduce(of(1), Range::times);
      case QUOTIENT -> x.times(operands.get(1).reciprocal());
      case POWER -> x.power(operands.get(1).least);
      case EXP -> new Range(Math.exp(x.least), Math.exp(x.greatest));
      case LOG -> new Range(Math.log(Math.max(0, x.least)), Math.log(Math.max(0, x.greatest)));
      case SQRT -> x.power(0.5);
      case SIN, COS -> new Range(-1, 1);
    };
  }

  public static Range of(double number) {
    return new Range(number, number);
  }

  public Range times(double factor) {
    return factor > 0
        ? new Range(product(least, factor), product(greatest, factor))
        : new Range(product(greatest, factor), product(least, factor));
  }

  public Range times(Range other) {
    Range low = times(other.least);
    Range high = times(other.greatest);
    return new Range(Math.min(low.least, high.least), Math.max(low.greatest, high.greatest));
  }

  public double magnitude() {
    return Math.max(Math.abs(least), Math.abs(greatest));
  }

  private Range plus(Range other) {
    return new Range(least + other.least, greatest + other.greatest);
  }

  /** Zero times an absent bound is zero. */
  private static double product(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  private Range reciprocal() {
    if (least >= 0 && greatest > 0) {
      return new Range(1 / greatest, least == 0 ? Programs.INFINITY : 1 / least);
    }
    return greatest < 0
        ? new Range(1 / greatest, 1 / least)
        : new Range(-Programs.INFINITY, Programs.INFINITY);
  }

  private Range power(double exponent) {
    if (exponent < 0) {
      return power(-exponent).reciprocal();
    }
    double a = Math.pow(Programs.isWhole(exponent) ? least : Math.max(0, least), exponent);
    double b = Math.pow(Programs.isWhole(exponent) ? greatest : Math.max(0, greatest), exponent);
    boolean dipsToZero = exponent % 2 == 0 && least < 0 && greatest > 0;
    return new Range(dipsToZero ? 0 : Math.min(a, b), Math.max(a, b));
  }
}
