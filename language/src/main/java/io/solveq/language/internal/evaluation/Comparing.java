package io.solveq.language.internal.evaluation;

import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** A relational operator. */
enum Comparing {
  LESS,
  AT_MOST,
  EQUAL,
  AT_LEAST,
  MORE,
  UNEQUAL;

  /** Null for any other token. */
  static @Nullable Comparing of(@Nullable Token operator) {
    return switch (operator == null ? "" : operator.getText()) {
      case "<" -> LESS;
      case "<=" -> AT_MOST;
      case "=", "==" -> EQUAL;
      case ">=" -> AT_LEAST;
      case ">" -> MORE;
      case "<>", "!=" -> UNEQUAL;
      default -> null;
    };
  }

  boolean holds(double left, double right) {
    return switch (this) {
      case LESS -> left < right;
      case AT_MOST -> left <= right;
      case EQUAL -> left == right;
      case AT_LEAST -> left >= right;
      case MORE -> left > right;
      case UNEQUAL -> left != right;
    };
  }
}
