package io.solveq.db.internal.studies;

import io.solveq.common.StudyResult;
import org.jspecify.annotations.Nullable;

/** A study's job, as the study last saw it. */
public record StudyMember(StudyResult result, @Nullable Double threshold) {
  public boolean hasEnded() {
    return result.state().hasEnded();
  }
}
