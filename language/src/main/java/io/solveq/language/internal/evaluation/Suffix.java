package io.solveq.language.internal.evaluation;

import io.solveq.language.internal.syntax.MathProgParser.NameContext;
import io.solveq.language.internal.syntax.Mistakes;
import java.util.Locale;
import java.util.stream.Stream;

/** What can be asked of a variable or a constraint, as in {@code x[i].dual}. */
enum Suffix {
  VAL,
  LB,
  UB,
  DUAL,
  STATUS;

  static Suffix of(NameContext name) {
    return Stream.of(values())
        .filter(suffix -> suffix.toString().equals(name.getText()))
        .findFirst()
        .orElseThrow(
            () ->
                Mistakes.in(
                    name, "is not a suffix. The suffixes are val, lb, ub, dual and status."));
  }

  boolean isBound() {
    return this == LB || this == UB;
  }

  /** A bound as the language has it. */
  double of(double lower, double upper) {
    return Math.max(-Literals.INFINITY, Math.min(Literals.INFINITY, this == LB ? lower : upper));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
