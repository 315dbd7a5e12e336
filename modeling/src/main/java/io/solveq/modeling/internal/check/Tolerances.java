package io.solveq.modeling.internal.check;

/** A constraint may miss by {@code feasibility} times max(1, |right-hand side|, largest |term|). */
public record Tolerances(double feasibility, double integrality) {
  public static final Tolerances DEFAULT = new Tolerances(1e-6, 1e-5);

  boolean allow(double miss, double scale) {
    return miss < Double.POSITIVE_INFINITY && miss <= feasibility * Math.max(1, scale);
  }
}
