package io.solveq.db.internal.queue;

import io.solveq.common.ObjectiveSense;
import io.solveq.common.internal.pipe.StageResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How far a job's solve has come. An attempt starts from it and keeps it up to date. */
public record JobProgress(
    long lastEvent,
    List<StageResult> stagesDone,
    @Nullable String objectiveName,
    @Nullable ObjectiveSense sense,
    @Nullable Double objective,
    @Nullable Double bound,
    int solutionCount,
    @Nullable String solver,
    @Nullable String solverVersion,
    @Nullable String foundBy,
    @Nullable String boundBy,
    double solveTime,
    @Nullable String fingerprint) {
  public int stage() {
    return stagesDone.size() + 1;
  }
}
