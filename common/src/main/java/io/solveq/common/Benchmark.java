package io.solveq.common;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** How the contenders of a benchmark study have done so far, in all and on each past job. */
public record Benchmark(List<Contender> contenders, List<Row> rows) {
  /**
   * Wins, ties and losses count the rows that are decided, and the times those that have ended.
   * {@code meanDistance} is from each row's best objective, relative, over the decided rows in
   * which every contender has a solution. {@code fastest} counts the rows in which it was the
   * quickest of those that won or tied.
   */
  public record Contender(
      String label,
      int wins,
      int ties,
      int losses,
      int solved,
      int optimal,
      int failed,
      @Nullable Double meanDistance,
      double totalTime,
      int fastest) {}

  /** A past job, with an outcome for each contender. {@code note} says why it is not decided. */
  public record Row(UUID jobId, String name, List<Outcome> outcomes, @Nullable String note) {}

  /** {@code verdict} is {@code win}, {@code tie} or {@code loss}, or null until it is decided. */
  public record Outcome(
      UUID jobId,
      JobState state,
      @Nullable Termination termination,
      @Nullable Double objective,
      double solveTime,
      @Nullable String verdict) {}
}
