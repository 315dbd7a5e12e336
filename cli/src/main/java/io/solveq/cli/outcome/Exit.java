package io.solveq.cli.outcome;

import io.solveq.common.Job;
import io.solveq.common.JobState;

/** The exit statuses. */
public final class Exit {
  public static final int DONE = 0;
  public static final int FAILED = 1;
  public static final int BAD_INPUT = 2;
  public static final int NO_SOLUTION = 3;

  private Exit() {}

  /** A job that still waits or runs has not gone wrong. */
  public static int of(Job job) {
    if (job.state() == JobState.FAILED) {
      return FAILED;
    }
    return job.state().hasEnded() && job.objective() == null ? NO_SOLUTION : DONE;
  }
}
