package io.solveq.modeling;

/**
 * A goal that users know by name. Keep it in a static final field anywhere in the model's package,
 * so that it can be listed without building a formulation.
 */
public record Objective(String name, Sense sense, String description) {
  /** A goal to make as small as possible. */
  public static Objective minimize(String name, String description) {
    return new Objective(name, Sense.MINIMIZE, description);
  }

  /** A goal to make as large as possible. */
  public static Objective maximize(String name, String description) {
    return new Objective(name, Sense.MAXIMIZE, description);
  }
}
