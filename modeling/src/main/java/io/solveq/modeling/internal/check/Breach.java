package io.solveq.modeling.internal.check;

import io.solveq.modeling.internal.program.Label;

/** A column's domain, a row or a rule that values break. {@code index} counts within its kind. */
public record Breach(Kind kind, int index, Label label, String text, double amount) {
  public enum Kind {
    BOUND,
    INTEGRALITY,
    ROW,
    RULE
  }

  @Override
  public String toString() {
    return label.name() + " (" + text + ") is off by " + ProgramText.number(amount);
  }
}
