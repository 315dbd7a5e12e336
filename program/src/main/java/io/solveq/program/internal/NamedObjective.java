package io.solveq.program.internal;

import java.util.function.ToDoubleFunction;

/**
 * A solver optimizes {@code formula}. Users are shown {@code measure}, which computes the same
 * quantity from the decisions alone, since a helper column in the formula may be slack.
 */
public record NamedObjective(
    String name, Direction sense, Formula formula, ToDoubleFunction<double[]> measure) {
  public NamedObjective(String name, Direction sense, Formula formula) {
    this(name, sense, formula, formula::evaluate);
  }

  /** The factor that makes it an objective to minimize. */
  public int sign() {
    return sense == Direction.MINIMIZE ? 1 : -1;
  }
}
