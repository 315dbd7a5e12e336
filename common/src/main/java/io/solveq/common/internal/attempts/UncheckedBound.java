package io.solveq.common.internal.attempts;

import io.solveq.common.Termination;
import org.jspecify.annotations.Nullable;

/** Says why a bound is only claimed, where its solve did not get to say so itself. */
public final class UncheckedBound {
  private UncheckedBound() {}

  /** With no termination, the job has not ended. */
  public static String reason(@Nullable Termination termination) {
    if (termination == null) {
      return "The job has not ended, and its bound has not been checked yet.";
    }
    return switch (termination) {
      case CANCELED -> "The job was canceled before its bound was checked.";
      case TIME_LIMIT -> "Time ran out before the bound was checked.";
      case MEMORY_LIMIT -> "Memory ran out before the bound was checked.";
      case ERROR -> "The job failed before its bound was checked.";
      default -> "The job ended with no check of its bound.";
    };
  }
}
