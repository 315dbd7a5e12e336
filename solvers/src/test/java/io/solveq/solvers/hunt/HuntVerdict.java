package io.solveq.solvers.hunt;

import java.util.Locale;

/** What the judge makes of a response, and why. */
record HuntVerdict(Kind kind, String reason) {
  enum Kind {
    RIGHT,
    WRONG_VERIFIED,
    WRONG_OPTIMAL,
    WRONG_GAP_LIMIT,
    WRONG_BOUND,
    WRONG_INFEASIBLE,
    WRONG_UNBOUNDED,
    ERROR,
    TIME_LIMIT,
    SEARCH_ENDED,
    CRASH,
    HANG,
    /** A named solver does not take the model. */
    REFUSED;

    boolean isWrong() {
      return name().startsWith("WRONG");
    }

    boolean isUnanswered() {
      return !isWrong() && isFailure();
    }

    boolean isFailure() {
      return this != RIGHT && this != REFUSED;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
