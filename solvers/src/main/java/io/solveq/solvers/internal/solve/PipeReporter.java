package io.solveq.solvers.internal.solve;

import io.solveq.common.Termination;
import io.solveq.common.internal.Chores;
import io.solveq.common.internal.pipe.Report;
import io.solveq.solvers.internal.backend.StopSignal;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sends a solve's reports, in order. Its own thread checks, renders and writes while the solver
 * runs, in rounds that are spaced so that this takes a small share of the time.
 */
final class PipeReporter {
  private static final double SHORTEST_PAUSE = 0.02;
  private static final double QUIET_PAUSE = 0.05;
  private static final double BURST_PAUSE = 0.25;
  private static final double LONGEST_PAUSE = 1;
  private static final double PAUSE_PER_SECOND_WORKED = 3;

  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(Chores.daemons("solve-reporter"));

  final JobLog log = new JobLog();
  private final StopSignal stop;

  private final Consumer<Report> reports;

  private final Runnable flush;
  private final long began;
  private final CountDownLatch finished = new CountDownLatch(1);
  private final Semaphore solutions = new Semaphore(0);

  /** Until then reports gather, so that a short solve wakes its worker only once. */
  private boolean pastFirstRound;

  private Runnable duty = () -> {};
  private volatile @Nullable Throwable failure;

  PipeReporter(Consumer<Report> reports, Runnable flush, StopSignal stop) {
    this.flush = flush;
    this.reports = reports;
    this.stop = stop;
    this.began = System.nanoTime();
  }

  void start() {
    THREADS.execute(this::work);
  }

  /** Asks for a round as soon as one is allowed. Never blocks. */
  void solutionFound() {
    solutions.release();
  }

  double elapsed() {
    return (System.nanoTime() - began) / 1e9;
  }

  /** What each round does from now on. It runs under this object's lock. */
  synchronized void eachRound(Runnable newDuty) {
    duty = newDuty;
  }

  /** What broke on the reporter's own thread, and so stopped the solve. */
  @Nullable Throwable failure() {
    return failure;
  }

  synchronized void send(Report report) {
    reports.accept(report);
    if (pastFirstRound) {
      flush.run();
    }
  }

  synchronized void finish(Report.Finished last) {
    finished.countDown();
    solutions.release();
    sendLog(log.takeRest());
    reports.accept(last);
    flush.run();
  }

  /**
   * A lone solution is reported at once. While they keep coming, the pause between rounds grows.
   */
  private void work() {
    try {
      double pause = SHORTEST_PAUSE;
      while (failure == null && !finished.await(micros(pause), TimeUnit.MICROSECONDS)) {
        double quiet = Math.max(QUIET_PAUSE, Math.min(LONGEST_PAUSE, elapsed() / 100));
        boolean burst = solutions.drainPermits() > 0;
        boolean found = burst || solutions.tryAcquire(micros(quiet), TimeUnit.MICROSECONDS);
        double least = burst ? Math.min(3 * pause, Math.max(BURST_PAUSE, quiet)) : 0;
        least = found ? Math.max(least, SHORTEST_PAUSE) : 0;
        pause = Math.max(least, round() * PAUSE_PER_SECOND_WORKED);
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      fail(e);
    }
  }

  private static long micros(double seconds) {
    return (long) (seconds * 1e6);
  }

  private void fail(Throwable thrown) {
    failure = thrown;
    stop.raise(Termination.ERROR);
  }

  /** A failure is noted before the lock is let go, so that the solve cannot end unaware of it. */
  private synchronized double round() {
    double start = elapsed();
    try {
      if (finished.getCount() > 0) {
        duty.run();
        sendLog(log.takeLines());
        pastFirstRound = true;
        flush.run();
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
    return elapsed() - start;
  }

  private void sendLog(String lines) {
    if (!lines.isEmpty()) {
      reports.accept(new Report.Log(lines));
    }
  }
}
