package io.solveq.common.internal.attempts;

/** How often a job's solver process may die before the job fails. */
public final class Crashes {
  public static final int LIMIT = 3;

  private Crashes() {}

  /** The job's error, given how its last process ended. */
  public static String tooMany(String how) {
    return "The solver process died " + LIMIT + " times. The last time: " + how;
  }
}
