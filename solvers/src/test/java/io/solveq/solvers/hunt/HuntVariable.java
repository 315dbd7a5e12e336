package io.solveq.solvers.hunt;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A null bound is infinite. A {@code semi} variable may also be zero. */
record HuntVariable(
    String name,
    BigDecimal cost,
    @Nullable BigDecimal lower,
    @Nullable BigDecimal upper,
    boolean integer,
    boolean semi) {
  HuntVariable withCost(BigDecimal other) {
    return new HuntVariable(name, other, lower, upper, integer, semi);
  }

  HuntVariable within(@Nullable BigDecimal from, @Nullable BigDecimal to) {
    return new HuntVariable(name, cost, from, to, integer, semi);
  }

  HuntVariable withInteger(boolean other) {
    return new HuntVariable(name, cost, lower, upper, other, semi);
  }

  HuntVariable withSemi(boolean other) {
    return new HuntVariable(name, cost, lower, upper, integer, other);
  }

  HuntVariable fixedAt(BigDecimal value) {
    return within(value, value).withSemi(false);
  }

  boolean isBinary() {
    return integer && !semi && BigDecimal.ZERO.equals(lower) && BigDecimal.ONE.equals(upper);
  }

  /** Whether a solver has no room to be slightly off. */
  boolean isExact() {
    return integer || (!semi && lower != null && upper != null && lower.compareTo(upper) == 0);
  }
}
