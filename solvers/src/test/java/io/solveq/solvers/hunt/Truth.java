package io.solveq.solvers.hunt;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;

/** How a model ends in exact arithmetic. Only an optimum has an objective and a point. */
record Truth(Status status, BigDecimal objective, Map<String, BigDecimal> point) {
  enum Status {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    /** The search was too long. */
    UNKNOWN
  }

  static Truth of(Status status) {
    return new Truth(status, BigDecimal.ZERO, Map.of());
  }

  @Override
  public String toString() {
    return status == Status.OPTIMAL
        ? "optimal " + objective.round(MathContext.DECIMAL64).stripTrailingZeros().toPlainString()
        : status.name().toLowerCase(Locale.ROOT);
  }
}
