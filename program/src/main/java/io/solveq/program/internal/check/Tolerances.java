package io.solveq.program.internal.check;

/** What the check forgives. {@link Activity} says what {@code feasibility} is a share of. */
public record Tolerances(double feasibility, double integrality) {
  public static final Tolerances DEFAULT = new Tolerances(1e-6, 1e-5);

  public boolean allow(Miss miss) {
    return miss.amount() < Double.POSITIVE_INFINITY
        && miss.amount() <= feasibility * miss.scale() + miss.noise();
  }
}
