package io.solveq.program.internal.certificates;

import io.solveq.program.internal.algebra.AccurateSum;

/** A sum of products that knows how large its terms were, and so how far it can be trusted. */
public final class Products {
  /**
   * A sum below this share of its terms counts as 0. So a certificate is exact for data that differ
   * from the program's in the eleventh digit.
   */
  private static final double ROUNDING = 1e-11;

  private final AccurateSum sum = new AccurateSum();
  private double size;

  public void add(double factor, double other) {
    sum.add(factor, other);
    size += Math.abs(factor * other);
  }

  public void add(double factor, double second, double third) {
    sum.add(factor, second, third);
    size += Math.abs(factor * second * third);
  }

  public double value() {
    return sum.value();
  }

  public boolean isRoundingError() {
    return Math.abs(value()) <= ROUNDING * size;
  }

  /** The error that comes of writing the data in binary. */
  double noise() {
    return 4 * Math.ulp(size);
  }
}
