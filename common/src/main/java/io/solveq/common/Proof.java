package io.solveq.common;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What stands behind a job's ending and its bound, from the strongest to the weakest. */
public enum Proof {
  /** Solveq's own code checked a certificate. */
  CERTIFIED,

  /** A different solver reached the same, without being given the first one's bound. */
  CONFIRMED,

  /** One solver's word. */
  CLAIMED;

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
