package io.solveq.solvers.internal.team;

import io.solveq.common.internal.SolverName;
import io.solveq.solvers.internal.backend.Emphasis;
import java.util.Locale;

/**
 * A place in a team. {@code promise} says how well its kind does on the whole, from 0 to 1. A
 * {@code copy} above 0 differs from the first of its kind only in its seed.
 */
public record TeamPlace(
    SolverName solver, Emphasis emphasis, int threads, int copy, double promise) {
  /** Such as {@code cbc}, {@code highs:lean} or {@code highs:neighbourhood:2}. */
  public String name() {
    return solver.id()
        + (emphasis == Emphasis.USUAL
            ? ""
            : ":" + emphasis.name().toLowerCase(Locale.ROOT).replace('_', '-'))
        + (copy == 0 ? "" : ":" + (copy + 1));
  }

  /** The back end in a member's name. */
  public static String solverOf(String name) {
    return name.split(":", -1)[0];
  }

  public int seed(int ofJob) {
    return (ofJob + copy) & Integer.MAX_VALUE;
  }

  /** Whether its search is complete, so that it can prove a bound. */
  public boolean proves() {
    return emphasis != Emphasis.NEIGHBOURHOOD;
  }
}
