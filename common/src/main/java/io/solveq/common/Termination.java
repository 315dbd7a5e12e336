package io.solveq.common;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Why a solve ended. Whether it has a solution is a separate matter. */
public enum Termination {
  OPTIMAL,
  GAP_LIMIT,
  TIME_LIMIT,
  OBJECTIVE_LIMIT,
  MEMORY_LIMIT,
  INFEASIBLE,
  UNBOUNDED,
  CANCELED,
  ERROR,
  /** A heuristic had nothing more to try, and proved nothing. */
  SEARCH_ENDED;

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
