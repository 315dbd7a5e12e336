package io.solveq.program.internal.check;

import io.solveq.program.internal.Label;
import io.solveq.program.internal.text.ProgramText;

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
