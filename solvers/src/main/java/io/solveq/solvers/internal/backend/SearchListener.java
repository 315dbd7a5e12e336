package io.solveq.solvers.internal.backend;

import org.jspecify.annotations.Nullable;

/** Hears from a running solver, on any of its threads. No method blocks or throws. */
public interface SearchListener {
  /** Takes over the array, which may go on past the program's columns. */
  void solution(double[] values);

  /** One that is not finite is only a sign of life. */
  default void bound(double bound) {}

  /**
   * A checked solution from elsewhere that is better than any this solver knows, or null. Each is
   * returned once. It covers the program's own columns, and must not be changed.
   */
  default double @Nullable [] offered() {
    return null;
  }

  /** Whether it is worth the solver's time to write a log. */
  default boolean wantsLog() {
    return false;
  }

  /** Any piece of the log; a line ends with a line feed. */
  default void log(String text) {}
}
