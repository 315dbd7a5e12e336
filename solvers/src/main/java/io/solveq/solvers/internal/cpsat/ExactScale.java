package io.solveq.solvers.internal.cpsat;

/** Finds a multiplier that makes coefficients whole, without rounding any of them. */
final class ExactScale {
  private static final long LARGEST_MULTIPLIER = 1_000_000_000_000L;
  private static final long LARGEST_DENOMINATOR = 100_000;
  private static final int MOST_DECIMALS = 9;

  private ExactScale() {}

  /** The least one that it finds, or 0 if there is none of a workable size. */
  static long of(double[] coefficients) {
    long multiplier = 1;
    for (double coefficient : coefficients) {
      if (!isWhole(coefficient * multiplier)) {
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

  /** Tries decimals, then the convergents of the continued fraction, for such as 1/3. */
  private static long denominator(double value) {
    long power = 1;
    for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++, power *= 10) {
      if (isWhole(value * power)) {
        return power / gcd(power, Math.round(value * power));
      }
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
