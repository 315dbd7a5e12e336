package io.solveq.solvers.hunt;

import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A null end is infinite. */
record ExactInterval(@Nullable BigFraction lower, @Nullable BigFraction upper) {
  static final ExactInterval ALL = new ExactInterval(null, null);

  boolean isEmpty() {
    return lower != null && upper != null && lower.compareTo(upper) > 0;
  }

  BigFraction nearest(BigFraction value) {
    if (lower != null && value.compareTo(lower) < 0) {
      return lower;
    }
    return upper != null && value.compareTo(upper) > 0 ? upper : value;
  }

  /** The end that a value meets when it moves in the direction of this sign. */
  @Nullable BigFraction end(int direction) {
    return direction > 0 ? upper : lower;
  }
}
