package io.solveq.modeling.internal.check;

import java.util.List;

/**
 * The result of a check. {@code values} has its integers rounded, and is what was tested. {@code
 * breaches} may list fewer than {@code breachCount}. The two maxima are of misses that were
 * allowed.
 */
public record Verdict(
    double[] values,
    List<Breach> breaches,
    int breachCount,
    double maxViolation,
    double maxIntegralityViolation) {

  public boolean feasible() {
    return breachCount == 0;
  }
}
