package io.solveq.worker.internal.attempts;

import static java.util.Objects.requireNonNull;

import io.solveq.bus.internal.Bus;
import io.solveq.common.Job;
import java.time.Duration;
import java.util.function.DoubleSupplier;

/**
 * Decides when an attempt next writes to Postgres, and when it tells of its start. Times are in
 * seconds. Not thread-safe.
 */
final class WritePacer {
  private final DoubleSupplier clock;
  private final double renewal;
  private final double quietUntil;
  private double lastWrite;
  private double plannedWrite;
  private boolean startIsTold;

  /**
   * A backlogged job keeps quiet at first, which leaves more of the machine to the jobs behind it.
   */
  WritePacer(DoubleSupplier clock, Duration renewal, boolean backlogged) {
    this.clock = clock;
    this.renewal = renewal.toMillis() / 1e3;
    lastWrite = clock.getAsDouble();
    quietUntil = lastWrite + (backlogged ? Bus.LINGER.toMillis() / 1e3 : 0);
  }

  /** A job that waited this long to start is in a backlog, and its news may be as late again. */
  static boolean isBacklogged(Job job) {
    return Duration.between(job.createdAt(), requireNonNull(job.startedAt())).compareTo(Bus.LINGER)
        > 0;
  }

  /**
   * Plans the next write for {@code pause} after the last, or sooner if the lease needs renewing,
   * and returns the time until then.
   */
  double plan(double pause) {
    plannedWrite = nextWrite(pause);
    return plannedWrite - clock.getAsDouble();
  }

  boolean isSoonerThanPlanned(double pause) {
    return nextWrite(pause) < plannedWrite;
  }

  boolean isWriteDue() {
    return clock.getAsDouble() >= plannedWrite;
  }

  void wrote() {
    lastWrite = clock.getAsDouble();
  }

  /** True once, after the quiet time. A job that ends sooner has only its end to tell. */
  boolean shouldTellStart() {
    boolean due = !startIsTold && clock.getAsDouble() > quietUntil;
    startIsTold |= due;
    return due;
  }

  private double nextWrite(double pause) {
    return Math.max(quietUntil, lastWrite + Math.min(pause, renewal));
  }
}
