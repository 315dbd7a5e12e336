package io.solveq.common;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Several jobs that answer one question. {@code request} is what was sent, less the instance. In a
 * list of studies, {@code results} is empty. Only a Pareto study has {@code complete}, only a race
 * has {@code best}, and only a benchmark has {@code benchmark}.
 */
public record Study(
    UUID id,
    StudyKind kind,
    @Nullable String name,
    String model,
    ObjectNode request,
    JobState state,
    boolean cancelRequested,
    JobCounts jobs,
    List<Objective> objectives,
    @Nullable Boolean complete,
    @Nullable Best best,
    @Nullable Benchmark benchmark,
    List<StudyResult> results,
    @Nullable String error,
    List<String> warnings,
    Instant createdAt,
    @Nullable Instant finishedAt) {

  /** A Pareto study adds jobs as it goes, so its total grows. */
  public record JobCounts(int total, int queued, int running, int ended) {}

  public record Objective(String name, ObjectiveSense sense) {}

  /** The best solution and the best bound of a race, each with the job that found it. */
  public record Best(
      @Nullable UUID jobId,
      @Nullable Double objective,
      @Nullable UUID boundJobId,
      @Nullable Double bound,
      @Nullable Double relativeGap) {}
}
