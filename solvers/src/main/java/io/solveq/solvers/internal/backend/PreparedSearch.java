package io.solveq.solvers.internal.backend;

/** A program that a back end has accepted. */
public interface PreparedSearch {
  /** Whether it works in whole numbers that are small enough for the solver to be trusted with. */
  default boolean isExact() {
    return false;
  }

  /** Blocks until the search ends. Every solution, the last too, goes to the run's progress. */
  Outcome run(Run run);
}
