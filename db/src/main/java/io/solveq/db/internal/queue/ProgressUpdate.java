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
