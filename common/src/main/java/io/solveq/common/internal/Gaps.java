package io.solveq.common.internal;

import org.jspecify.annotations.Nullable;

/** The one definition of a gap, whichever solver found the bound. */
public final class Gaps {
  /** The relative gap within which a solution is called optimal. */
  public static final double OPTIMAL = 1e-6;

  private Gaps() {}

  public static @Nullable Double absolute(@Nullable Double objective, @Nullable Double bound) {
    return objective == null || bound == null ? null : Math.abs(objective - bound);
  }

  public static @Nullable Double relative(@Nullable Double objective, @Nullable Double bound) {
    return objective == null || bound == null
        ? null
        : Math.abs(objective - bound) / Math.max(Math.abs(objective), 1e-9);
  }
}
