package io.solveq.modeling.internal.program;

import io.solveq.modeling.Sense;
import java.util.function.ToDoubleFunction;

/**
 * A solver optimizes {@code formula}. Users are shown {@code measure}, which computes the same
 * quantity from the decisions alone, since a helper column in the formula may be slack.
 */
public record NamedObjective(
    String name, Sense sense, Formula formula, ToDoubleFunction<double[]> measure) {
  public NamedObjective(String name, Sense sense, Formula formula) {
    this(name, sense, formula, formula::evaluate);
  }
}
