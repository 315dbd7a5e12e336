package io.solveq.common;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Where a job or a study is in its life. */
public enum JobState {
  QUEUED,
  RUNNING,
  SUCCEEDED,
  FAILED,
  CANCELED;

  public boolean hasEnded() {
    return this != QUEUED && this != RUNNING;
  }

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
