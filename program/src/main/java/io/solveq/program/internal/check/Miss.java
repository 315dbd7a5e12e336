package io.solveq.program.internal.check;

/**
 * How far a constraint is from holding, what the tolerance is a share of there, and how much of the
 * amount can be rounding error.
 */
public record Miss(double amount, double scale, double noise) {
  public static final Miss NONE = by(0);

  /** For a constraint whose tolerance is absolute. */
  public static Miss by(double amount) {
    return new Miss(amount, 1, 0);
  }
}
