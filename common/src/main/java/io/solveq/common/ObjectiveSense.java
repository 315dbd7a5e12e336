package io.solveq.common;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Which way an objective improves. */
public enum ObjectiveSense {
  MINIMIZE,
  MAXIMIZE;

  /** Whether {@code value} is strictly better than {@code other}. */
  public boolean prefers(double value, double other) {
    return this == MINIMIZE ? value < other : value > other;
  }

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
