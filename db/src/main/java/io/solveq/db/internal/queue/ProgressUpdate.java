package io.solveq.db.internal.queue;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.solveq.common.Explanation;
import io.solveq.common.JobState;
import io.solveq.common.Termination;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Evidence;
import io.solveq.db.internal.connection.ResultRows;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is new in an attempt since its last write. It holds absolute values and its own numbering,
 * so writing it twice, after an answer was lost, changes nothing.
 */
public record ProgressUpdate(
    JobProgress progress,
    List<Step> steps,
    List<Kept> solutions,
    int logPart,
    String log,
    @Nullable Ending ending) {
  /**
   * With its events numbered so much later, and without those up to {@code stored} by their old
   * numbers.
   */
  public ProgressUpdate renumbered(long shift, long stored) {
    JobProgress p = progress;
    return new ProgressUpdate(
        new JobProgress(
            p.lastEvent() + shift,
            p.stagesDone(),
            p.objectiveName(),
            p.sense(),
            p.objective(),
            p.bound(),
            p.solutionCount(),
            p.solver(),
            p.solverVersion(),
            p.foundBy(),
            p.boundBy(),
            p.solveTime(),
            p.fingerprint()),
        steps.stream()
            .filter(step -> step.seq > stored)
            .map(
                s ->
                    new Step(
                        s.seq + shift,
                        s.type,
                        s.solveTime,
                        s.stage,
                        s.objective,
                        s.bound,
                        s.detail,
                        s.foundBy,
                        s.boundBy))
            .toList(),
        solutions,
        logPart,
        log,
        ending);
  }

  /** An event of the job, before it is stored. */
  public record Step(
      long seq,
      String type,
      double solveTime,
      int stage,
      @Nullable Double objective,
      @Nullable Double bound,
      @Nullable String detail,
      @Nullable String foundBy,
      @Nullable String boundBy) {
    public Step {
      foundBy = ResultRows.text(foundBy);
      detail = ResultRows.text(detail);
    }
  }

  /**
   * A checked solution. It replaces a stored one that has the same number. The answer is left out
   * of the JSON, since it is stored packed.
   */
  public record Kept(
      int number, int stage, double solveTime, @Nullable Double bound, @JsonIgnore Answer answer) {}

  public record Ending(
      Termination termination,
      @Nullable Evidence evidence,
      @Nullable String error,
      @Nullable Explanation explanation,
      List<String> warnings) {
    public JobState state() {
      return switch (termination) {
        case ERROR -> JobState.FAILED;
        case CANCELED -> JobState.CANCELED;
        default -> JobState.SUCCEEDED;
      };
    }
  }
}
