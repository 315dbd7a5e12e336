package io.solveq.solvers.hunt;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A null bound is infinite. A {@code semi} variable may also be zero. */
record Variable(
    String name,
    BigDecimal cost,
    @Nullable BigDecimal lower,
    @Nullable BigDecimal upper,
    boolean integer,
    boolean semi) {
  Variable withCost(BigDecimal other) {
    return new Variable(name, other, lower, upper, integer, semi);
  }

  Variable within(@Nullable BigDecimal from, @Nullable BigDecimal to) {
    return new Variable(name, cost, from, to, integer, semi);
  }

  Variable withInteger(boolean other) {
    return new Variable(name, cost, lower, upper, other, semi);
  }

  Variable withSemi(boolean other) {
    return new Variable(name, cost, lower, upper, integer, other);
  }

  Variable fixedAt(BigDecimal value) {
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
