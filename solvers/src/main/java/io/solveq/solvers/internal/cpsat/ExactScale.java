package io.solveq.solvers.internal.cpsat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** Finds a multiplier that makes coefficients whole, without rounding any of them. */
final class ExactScale {
  private static final long LARGEST_MULTIPLIER = 1_000_000_000_000L;
  private static final long LARGEST_DENOMINATOR = 100_000;
  private static final int MOST_DECIMALS = 9;

  /** A double keeps any decimal of so many digits. */
  private static final MathContext DIGITS = new MathContext(15);

  private ExactScale() {}

  /** The least one that it finds, or 0 if there is none of a workable size. */
  static long of(double[] coefficients) {
    long multiplier = 1;
    for (double coefficient : coefficients) {
      if (coefficient != Math.rint(coefficient)) {
        long denominator = denominator(Math.abs(coefficient));
        if (denominator == 0) {
          return 0;
        }
        long missing = denominator / gcd(denominator, multiplier);
        if (missing > LARGEST_MULTIPLIER / multiplier) {
          return 0;
        }
        multiplier *= missing;
      }
    }
    return multiplier;
  }

  /** A coefficient times a multiplier that {@link #of} has found for it. */
  static long times(double coefficient, long multiplier) {
    if (coefficient == Math.rint(coefficient)) {
      return (long) coefficient * multiplier;
    }
    long denominator = denominator(Math.abs(coefficient));
    return Math.round(coefficient * denominator) * (multiplier / denominator);
  }

  /** Tries decimals, then the convergents of the continued fraction, for such as 1/3. */
  private static long denominator(double value) {
    BigDecimal decimal = new BigDecimal(value, DIGITS).stripTrailingZeros();
    if (decimal.scale() <= MOST_DECIMALS
        && Math.abs(decimal.doubleValue() - value) <= 2 * Math.ulp(value)) {
      BigInteger power = BigInteger.TEN.pow(Math.max(0, decimal.scale()));
      return power.divide(power.gcd(decimal.unscaledValue())).longValue();
    }
    long previous = 0;
    long denominator = 1;
    double rest = value - Math.floor(value);
    while (rest > 1.0 / (2 * LARGEST_DENOMINATOR) && denominator <= LARGEST_DENOMINATOR) {
      long next = (long) (1 / rest) * denominator + previous;
      previous = denominator;
      denominator = next;
      if (denominator <= LARGEST_DENOMINATOR && isWhole(value * denominator)) {
        return denominator;
      }
      rest = 1 / rest - Math.floor(1 / rest);
    }
    return 0;
  }

  /** But for the error of writing a fraction in binary, which a large number could hide in. */
  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) <= Math.min(4 * Math.ulp(value), 1e-4);
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
