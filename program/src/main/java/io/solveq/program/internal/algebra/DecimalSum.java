package io.solveq.program.internal.algebra;

import java.math.BigDecimal;

/**
 * A sum of products in which each number counts as the decimal that was written. In binary,
 * 1000000000000 - 999999999991.3 is 8.69995.
 */
public final class DecimalSum {
  private BigDecimal sum = BigDecimal.ZERO;

  public DecimalSum add(double factor, double other) {
    if (factor != 0 && other != 0) {
      sum = sum.add(written(factor).multiply(written(other)));
    }
    return this;
  }

  /** What is left of a limit, which may be infinite, once this sum is taken from it. */
  public double leftOf(double limit) {
    return sum.signum() == 0 || Double.isInfinite(limit)
        ? limit
        : written(limit).subtract(sum).doubleValue();
  }

  private static BigDecimal written(double number) {
    return Math.abs(number) < 0x1p53 && Programs.isWhole(number)
        ? BigDecimal.valueOf((long) number)
        : BigDecimal.valueOf(number);
  }
}
