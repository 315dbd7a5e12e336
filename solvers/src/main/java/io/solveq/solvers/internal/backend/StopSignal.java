package io.solveq.solvers.internal.backend;

import io.solveq.common.Termination;
import io.solveq.common.internal.Chores;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Says when work must end, and why: on request, at a deadline, or when its parent says so. */
public final class StopSignal {
  private static final long REPEAT_MILLIS = 10;
  private static final double LONGEST_SECONDS = 1e9;
  private static final ScheduledThreadPoolExecutor WATCHER = watcher();

  private final @Nullable StopSignal parent;
  private final long deadline;

  /** Shared by a signal and all that are within it. Each is run whenever one of them is raised. */
  private final Set<Runnable> alarms;

  private final AtomicReference<@Nullable Termination> requested = new AtomicReference<>();

  private StopSignal(@Nullable StopSignal parent, double seconds) {
    this.parent = parent;
    this.alarms = parent == null ? ConcurrentHashMap.newKeySet() : parent.alarms;
    this.deadline = System.nanoTime() + (long) (Math.min(seconds, LONGEST_SECONDS) * 1e9);
  }

  public static StopSignal after(double seconds) {
    return new StopSignal(null, seconds);
  }

  /** A signal for part of the work, which has at most so long and can be raised alone. */
  public StopSignal within(double seconds) {
    return new StopSignal(this, Math.min(seconds, secondsLeft()));
  }

  public void raise(Termination reason) {
    if (requested.compareAndSet(null, reason)) {
      alarms.forEach(WATCHER::execute);
    }
  }

  public boolean isRaised() {
    return reason() != null;
  }

  public @Nullable Termination reason() {
    Termination reason = parent == null ? null : parent.reason();
    if (reason == null) {
      reason = requested.get();
    }
    return reason == null && secondsLeft() == 0 ? Termination.TIME_LIMIT : reason;
  }

  public double secondsLeft() {
    return Math.max(0, (deadline - System.nanoTime()) / 1e9);
  }

  /**
   * Does the work, and from the moment of the signal interrupts it again and again, since solvers
   * forget a stop that comes before their search. No interrupt comes after this returns.
   */
  public <T> T interrupting(Runnable interrupt, Supplier<T> work) {
    AtomicBoolean working = new AtomicBoolean(true);
    Runnable alarm =
        new Runnable() {
          @Override
          public void run() {
            synchronized (working) {
              if (working.get() && isRaised()) {
                interrupt.run();
                WATCHER.schedule(this, REPEAT_MILLIS, TimeUnit.MILLISECONDS);
              }
            }
          }
        };
    // The alarm is set before the signal is read, so that a stop between the two is not missed.
    alarms.add(alarm);
    Future<?> atDeadline =
        WATCHER.schedule(
            alarm, isRaised() ? 0 : deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    try {
      return work.get();
    } finally {
      alarms.remove(alarm);
      atDeadline.cancel(false);
      synchronized (working) {
        working.set(false);
      }
    }
  }

  private static ScheduledThreadPoolExecutor watcher() {
    ScheduledThreadPoolExecutor watcher =
        new ScheduledThreadPoolExecutor(1, Chores.daemons("stop-watcher"));
    watcher.setRemoveOnCancelPolicy(true);
    return watcher;
  }
}
