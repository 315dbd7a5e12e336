package io.solveq.solvers.internal.backend;

import io.solveq.common.internal.SolveOptions;
import io.solveq.program.internal.check.Tolerances;
import org.jspecify.annotations.Nullable;

/** One call of a solver. {@code start} is a solution that has passed the check. */
public record Run(
    SolveOptions options,
    Care care,
    Emphasis emphasis,
    double @Nullable [] start,
    StopSignal stop,
    SearchListener progress,
    double relativeGap,
    double absoluteGap) {
  /** Below this, the solvers' own arithmetic gives out. */
  public static final double TIGHTEST = 1e-9;

  /** What a second try does differently. */
  public enum Care {
    NORMAL,
    /** After a solution that failed the check: much smaller tolerances. */
    TIGHT,
    /** After a breakdown or a claim that we know is false: no presolve. */
    PLAIN
  }

  /** A first try aims a little under the job's gap, so that rounding cannot leave it just short. */
  public Run(
      SolveOptions options,
      Care care,
      double @Nullable [] start,
      StopSignal stop,
      SearchListener progress) {
    this(
        options,
        care,
        Emphasis.USUAL,
        start,
        stop,
        progress,
        care == Care.NORMAL ? options.relativeGap() * 0.999 : 0,
        care == Care.NORMAL ? options.absoluteGap() : 0);
  }

  /** What the check forgives, whatever a solver is told. */
  public static Tolerances tolerances(SolveOptions options) {
    return new Tolerances(options.feasibilityTolerance(), options.integralityTolerance());
  }

  public double feasibilityTolerance() {
    return tightened(options.feasibilityTolerance());
  }

  /** For solvers that have a single tolerance for rows and for whole numbers. */
  public double mixedIntegerTolerance() {
    return tightened(Math.min(options.feasibilityTolerance(), options.integralityTolerance()));
  }

  private double tightened(double tolerance) {
    return Math.max(TIGHTEST, care == Care.TIGHT ? tolerance / 1000 : tolerance);
  }

  public boolean presolve() {
    return options.presolve() && care != Care.PLAIN;
  }

  public Run with(Emphasis other) {
    return new Run(options, care, other, start, stop, progress, relativeGap, absoluteGap);
  }

  public Run with(StopSignal otherStop, SearchListener otherProgress) {
    return new Run(
        options, care, emphasis, start, otherStop, otherProgress, relativeGap, absoluteGap);
  }
}
