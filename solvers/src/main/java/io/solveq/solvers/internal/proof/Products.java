package io.solveq.solvers.internal.proof;

import io.solveq.modeling.internal.check.AccurateSum;

/** A sum of products that knows how large its terms were, and so how far it can be trusted. */
final class Products {
  /**
   * A sum below this share of its terms counts as 0. So a certificate is exact for data that differ
   * from the program's in the eleventh digit.
   */
  private static final double ROUNDING = 1e-11;

  private final AccurateSum sum = new AccurateSum();
  private double size;

  void add(double factor, double other) {
    sum.add(factor, other);
    size += Math.abs(factor * other);
  }

  double value() {
    return sum.value();
  }

  boolean isRoundingError() {
    return Math.abs(value()) <= ROUNDING * size;
  }

  /** The error that comes of writing the data in binary. */
  double noise() {
    return 4 * Math.ulp(size);
  }
}
