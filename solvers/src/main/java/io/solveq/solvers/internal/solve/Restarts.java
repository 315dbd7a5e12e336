package io.solveq.solvers.internal.solve;

import io.solveq.common.Termination;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.StopSignal;
import java.util.function.Function;

/**
 * Starts a solver again when it lacks a solution that it cannot be handed. Only the thread of the
 * search may use it.
 */
final class Restarts {
  private static final double LEAST_SECONDS_BEHIND = 1;

  /** The same, as a share of the work that a restart would lose. */
  private static final double SHARE_BEHIND = 0.3;

  private final StopSignal stop;
  private StopSignal leg;
  private double legSeconds;
  private double secondsBehind;
  private boolean again;

  Restarts(StopSignal stop) {
    this.stop = stop;
    this.leg = stop;
  }

  Outcome repeat(Function<StopSignal, Outcome> search) {
    Outcome outcome;
    do {
      again = false;
      legSeconds = 0;
      secondsBehind = 0;
      leg = stop.within(Double.POSITIVE_INFINITY);
      outcome = search.apply(leg);
    } while (again && outcome.status() == Outcome.Status.STOPPED && !stop.isRaised());
    return outcome;
  }

  /** Counts so much more work, and returns whether that has led to a restart. */
  boolean after(double seconds, boolean behind) {
    legSeconds += seconds;
    secondsBehind = behind ? secondsBehind + seconds : 0;
    if (again || secondsBehind <= Math.max(LEAST_SECONDS_BEHIND, SHARE_BEHIND * legSeconds)) {
      return false;
    }
    again = true;
    leg.raise(Termination.SEARCH_ENDED);
    return true;
  }
}
