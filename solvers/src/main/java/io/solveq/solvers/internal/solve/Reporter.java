package io.solveq.solvers.internal.solve;

import io.solveq.common.Termination;
import io.solveq.common.internal.pipe.Report;
import io.solveq.solvers.internal.backend.StopSignal;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sends a solve's reports, in order. Its own thread checks, renders and writes while the solver
 * runs, in rounds that are spaced so that this takes a small share of the time.
 */
final class Reporter {
  private static final double SHORTEST_PAUSE = 0.02;
  private static final double LONGEST_PAUSE = 1;
  private static final double PAUSE_PER_SECOND_WORKED = 3;

  final JobLog log = new JobLog();
  final StopSignal stop;

  private final Consumer<Report> reports;

  private final long began;
  private final CountDownLatch finished = new CountDownLatch(1);
  private Runnable duty = () -> {};
  private volatile @Nullable Throwable failure;

  Reporter(Consumer<Report> reports, StopSignal stop) {
    this.reports = reports;
    this.stop = stop;
    this.began = System.nanoTime();
  }

  void start() {
    Thread thread = new Thread(this::work, "solve-reporter");
    thread.setDaemon(true);
    thread.start();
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
  }

  synchronized void finish(Report.Finished last) {
    finished.countDown();
    sendLog(log.takeRest());
    reports.accept(last);
  }

  private void work() {
    try {
      double pause = SHORTEST_PAUSE;
      while (failure == null && !finished.await((long) (pause * 1e6), TimeUnit.MICROSECONDS)) {
        double worked = round();
        double usual = Math.max(SHORTEST_PAUSE, Math.min(LONGEST_PAUSE, elapsed() / 100));
        pause = Math.max(usual, worked * PAUSE_PER_SECOND_WORKED);
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      fail(e);
    }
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
