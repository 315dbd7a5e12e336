package io.solveq.worker.internal.slots;

import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.SolverProcess;
import io.solveq.worker.internal.attempts.AttemptRun;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One solver process, started ahead of its jobs and kept for many. */
public final class WarmSolver {
  /** Seldom, since a new process is three times as slow until its code is compiled. */
  private static final int JOBS_BEFORE_RECYCLING = 250_000;

  private static final long MEASURING_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
  private static final long GROWN_BYTES = 700L << 20;

  private final CompletableFuture<Report.Ready> ready = new CompletableFuture<>();
  private final CompletableFuture<String> exit = new CompletableFuture<>();
  private final SolverProcess process;
  private @Nullable AttemptRun listener;
  private int jobs;
  private long measuredAt = System.nanoTime();

  public WarmSolver(SolverProcess.Launch launch) {
    process = SolverProcess.start(launch, this::report, this::exited);
  }

  /** Throws {@link CompletionException} if the process dies or hangs first. */
  public Report.Ready awaitReady() {
    Report.Ready hello = ready.orTimeout(2, TimeUnit.MINUTES).join();
    process.send(new Command.WarmUp());
    return hello;
  }

  SolverProcess process() {
    return process;
  }

  boolean hasExited() {
    return exit.isDone();
  }

  /**
   * Native solvers leak, and memory that an earlier job left behind would count against the next.
   */
  boolean needsReplacing() {
    return hasExited() || jobs >= JOBS_BEFORE_RECYCLING || hasGrown();
  }

  /** Measures at most every 50 ms, which spares a run of tiny jobs the system calls. */
  private boolean hasGrown() {
    if (System.nanoTime() - measuredAt < MEASURING_NANOS) {
      return false;
    }
    measuredAt = System.nanoTime();
    return process.residentBytes() > GROWN_BYTES;
  }

  boolean holdsTooMuchFor(int memoryLimitMb) {
    return jobs > 0
        && memoryLimitMb < 2 * (GROWN_BYTES >> 20)
        && process.residentBytes() >> 20 > memoryLimitMb / 2;
  }

  synchronized void reportTo(@Nullable AttemptRun attempt) {
    listener = attempt;
    if (attempt != null) {
      jobs++;
      if (exit.isDone()) {
        attempt.solverExited(exit.join());
      }
    }
  }

  private synchronized void report(Report report) {
    if (report instanceof Report.Ready hello) {
      ready.complete(hello);
    } else if (listener != null) {
      listener.accept(report);
    }
  }

  private void exited(String how) {
    ready.completeExceptionally(new IllegalStateException(how));
    exit.complete(how);
    synchronized (this) {
      if (listener != null) {
        listener.solverExited(how);
      }
    }
  }
}
