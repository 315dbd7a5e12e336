package io.solveq.db.internal.queue;

import io.solveq.common.Explanation;
import io.solveq.common.JobState;
import io.solveq.common.Termination;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Evidence;
import io.solveq.db.internal.connection.ResultRows;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that an attempt has to say since its last write. It holds absolute values and its own
 * numbering, so writing it twice, after an answer was lost, changes nothing.
 */
public record ProgressUpdate(
    JobProgress standing,
    List<Step> steps,
    List<Kept> solutions,
    int logPart,
    String log,
    @Nullable Ending ending) {
  /** What becomes one of the job's events. */
  public record Step(
      long seq,
      String type,
      double solveTime,
      int stage,
      @Nullable Double objective,
      @Nullable Double bound,
      @Nullable String detail) {
    public Step {
      detail = ResultRows.text(detail);
    }
  }

  /** A checked solution. One with a number that is taken replaces that one. */
  public record Kept(
      int number, int stage, double solveTime, @Nullable Double bound, Answer answer) {}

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
