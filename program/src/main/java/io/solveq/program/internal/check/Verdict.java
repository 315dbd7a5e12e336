package io.solveq.program.internal.check;

import java.util.List;

/**
 * The result of a check. {@code values} is what was tested: integers are rounded, and values just
 * past a bound are moved onto it. {@code breaches} may list fewer than {@code breachCount}. The two
 * maxima are of misses that were allowed.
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
