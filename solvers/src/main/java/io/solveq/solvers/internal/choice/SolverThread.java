package io.solveq.solvers.internal.choice;

import static java.util.Objects.requireNonNullElse;

import io.solveq.common.Termination;
import io.solveq.common.internal.Chores;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.SearchListener;
import io.solveq.solvers.internal.backend.StopSignal;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Runs a solver on a thread of its own, so that one that hangs can be left behind. Time is counted
 * in ticks of the watching thread, so a process that was paused does not blame its solver.
 */
final class SolverThread implements SearchListener {
  private static final long TICK_MILLIS = 25;
  private static final double TICK = TICK_MILLIS / 1e3;

  /** Less than a worker waits before it kills the whole process. */
  private static final double SECONDS_TO_OBEY = 1;

  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(Chores.daemons("solver"));

  private final Choice choice;
  private final SearchListener progress;
  private final StopSignal stop;
  private final Future<Outcome> work;
  private volatile boolean leftBehind;
  private volatile boolean heard;
  private volatile boolean advanced;
  private volatile double lastBound = Double.NaN;

  SolverThread(Choice choice, Run run) {
    this.choice = choice;
    this.progress = run.progress();
    this.stop = run.stop().within(Double.POSITIVE_INFINITY);
    this.work = THREADS.submit(() -> choice.run(run.with(stop, this)));
  }

  /** How long a healthy solver can be busy in one step, such as a presolve or a first LP. */
  static double longestStep(Choice choice) {
    return 3 + Math.pow(choice.program().size() / 300.0, 1.5);
  }

  boolean isRunning() {
    return !work.isDone();
  }

  Outcome await(JobSolvers.Supervision supervision) {
    boolean beats = choice.backend().has(Backend.Trait.HEARTBEAT);
    double patience = beats ? longestStep(choice) : Double.POSITIVE_INFINITY;
    double silent = 0;
    double idle = 0;
    try {
      while (!stop.isRaised()) {
        Outcome outcome = within(TICK);
        if (outcome != null) {
          return outcome;
        }
        silent = heard ? 0 : silent + TICK;
        idle = advanced ? 0 : idle + TICK;
        heard = false;
        advanced = false;
        boolean hangs = silent > patience && supervision.givesUpOnHang();
        if (hangs || (idle > longestStep(choice) && supervision.givesUpAfter(idle))) {
          stop.raise(Termination.ERROR);
          within(SECONDS_TO_OBEY);
          String what = hangs ? "it gave no sign of life" : "it found no better solution or bound";
          return new Outcome(
              Outcome.Status.STALLED,
              null,
              what + " for " + Math.round(hangs ? silent : idle) + " s");
        }
        supervision.meanwhile(TICK);
      }
      return requireNonNullElse(within(SECONDS_TO_OBEY), Outcome.of(Outcome.Status.STOPPED));
    } finally {
      leftBehind = true;
      if (isRunning()) {
        stop.raise(Termination.ERROR);
      }
    }
  }

  private @Nullable Outcome within(double seconds) {
    try {
      return work.get((long) (seconds * 1e3), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      return null;
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error fatal) {
        throw fatal;
      }
      return Outcome.failed("it threw " + e.getCause());
    }
  }

  @Override
  public void solution(double[] values) {
    heard = true;
    advanced = true;
    if (!leftBehind) {
      progress.solution(values);
    }
  }

  @Override
  public void bound(double bound) {
    heard = true;
    if (Double.isFinite(bound) && bound != lastBound && !leftBehind) {
      lastBound = bound;
      advanced = true;
      progress.bound(bound);
    }
  }

  @Override
  public double @Nullable [] offered() {
    return leftBehind ? null : progress.offered();
  }

  @Override
  public boolean wantsLog() {
    return progress.wantsLog();
  }

  @Override
  public void log(String text) {
    heard = true;
    if (!leftBehind) {
      progress.log(text);
    }
  }
}
