package io.solveq.solvers.internal.backend;

import org.jspecify.annotations.Nullable;

/** What a solver claims at its end. {@code duals} has one value for each row of a solved LP. */
public record Outcome(Status status, double @Nullable [] duals, String detail) {
  public enum Status {
    /** The search is complete, and its last solution is the best. */
    COMPLETE,
    INFEASIBLE,
    /** Infeasible or unbounded. Solvers mix the two up, so we find out for ourselves. */
    NO_OPTIMUM,
    /** By our signal, or at a gap or another limit. */
    STOPPED,
    /** It has finished, but has not looked everywhere, as its detail says. */
    INCONCLUSIVE,
    OUT_OF_MEMORY,
    FAILED,
    /** A member process found that its back end does not take the program. */
    REFUSED,

    /** It fell silent, or found nothing for too long, and was stopped or left behind. */
    STALLED
  }

  public boolean findsNoOptimum() {
    return status == Status.INFEASIBLE || status == Status.NO_OPTIMUM;
  }

  public static Outcome of(Status status) {
    return new Outcome(status, null, "");
  }

  public static Outcome failed(String detail) {
    return new Outcome(Status.FAILED, null, detail);
  }
}
