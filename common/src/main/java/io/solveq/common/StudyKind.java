package io.solveq.common;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The question that a study asks. */
public enum StudyKind {
  /** Every named objective under each variant. */
  COMPARE,
  /** One job for each combination of a grid's values. */
  SWEEP,
  /** The best trade-offs between two objectives. */
  PARETO,
  /** Several sets of options on one problem, until the gap is reached. */
  RACE,
  /** Past jobs again, under several versions, variants or sets of options. */
  BENCHMARK;

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
