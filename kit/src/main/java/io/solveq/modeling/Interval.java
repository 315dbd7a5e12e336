package io.solveq.modeling;

import org.jspecify.annotations.Nullable;

/**
 * The time from {@code start} up to, but not including, its end. With a {@code presence} it is
 * optional, and counts only when that binary variable is 1.
 */
public record Interval(Expr start, Expr size, @Nullable Var presence) {
  /** An interval that is always present. */
  public static Interval of(Expr start, Expr size) {
    return new Interval(start, size, null);
  }

  /** An interval of a fixed size that is always present. */
  public static Interval of(Expr start, long size) {
    return of(start, Expr.of(size));
  }

  /** This interval, counting only when a binary variable is 1. */
  public Interval onlyIf(Var present) {
    return new Interval(start, size, present);
  }

  /** The start plus the size. */
  public Expr end() {
    return start.plus(size);
  }
}
