package io.solveq.worker.internal.attempts;

import static io.solveq.common.internal.attempts.SupervisedSolve.WATCH_MILLIS;
import static io.solveq.common.internal.attempts.SupervisedSolve.now;

import io.solveq.common.internal.Chores;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.attempts.Stopping;
import io.solveq.common.internal.attempts.SupervisedSolve;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.SolverProcess;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.db.internal.connection.SqlFailures;
import io.solveq.db.internal.queue.Claim;
import io.solveq.db.internal.queue.ProgressUpdate;
import io.solveq.db.internal.queue.ProgressUpdate.Ending;
import io.solveq.db.internal.queue.ProgressWrites.Verdict;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One attempt at one job. The slot's thread writes, and may wait for Postgres; the solver's reports
 * and the watchdog come on other threads, which never do.
 */
public final class AttemptRun {
  private static final Logger LOG = LoggerFactory.getLogger(AttemptRun.class);

  private final Claim claim;
  private final SolveOptions options;
  private final SolverProcess solver;
  private final WorkerServices backing;
  private final AttemptReporter reporter;
  private final Path scratch;
  private final Journal journal;
  private final SupervisedSolve solve;
  private final double timeLeft;
  private final double quietUntil;

  private double lastWrite = now();
  private boolean startIsTold;
  private double writeDue;

  public AttemptRun(Claim claim, SolverProcess solver, WorkerServices backing) {
    this.claim = claim;
    this.solver = solver;
    this.backing = backing;
    options = claim.options();
    reporter = new AttemptReporter(claim, backing);
    scratch = backing.folder().fresh("instance");
    journal = new Journal(claim.standing());
    timeLeft = options.timeLimit() - claim.standing().solveTime();
    solve = new SupervisedSolve(solver::send, solver::kill, SupervisedSolve::now, timeLeft);
    quietUntil = now() + (reporter.isBacklogged() ? AttemptReporter.BACKLOG.toMillis() / 1e3 : 0);
  }

  public UUID job() {
    return claim.job().id();
  }

  /** Runs to the end, and returns whether the solver process is fit for another job. */
  public boolean run() {
    ScheduledFuture<?> watchdog =
        backing
            .watchdog()
            .scheduleWithFixedDelay(this::watch, WATCH_MILLIS, WATCH_MILLIS, TimeUnit.MILLISECONDS);
    Telemetry telemetry = new Telemetry(claim);
    try {
      if (claim.packedInstance() != null && claim.standing().solutionCount() == 0) {
        begin();
      } else {
        // Fetching may take longer than a lease, which this thread must go on renewing.
        Chores.daemons("fetch").newThread(this::begin).start();
      }
      for (ProgressUpdate progress = awaitProgress();
          progress != null;
          progress = awaitProgress()) {
        obey(reporter.write(progress));
      }
      conclude(telemetry);
      return isFit();
    } catch (RuntimeException e) {
      LOG.error("Job {} could not be reported", job(), e);
      solver.kill();
      reporter.crashed("its progress could not be stored (" + SqlFailures.reason(e) + ")", null);
      return false;
    } finally {
      watchdog.cancel(false);
      telemetry.close();
      if (claim.packedInstance() == null) {
        WorkFolder.delete(scratch);
      }
    }
  }

  public void cancel() {
    stop(Stopping.CANCEL);
  }

  public void handBack() {
    stop(Stopping.HAND_BACK);
  }

  public synchronized void accept(Report report) {
    journal.accept(report);
    solve.accept(report);
    if (solve.hasEnded() || nextWrite() < writeDue) {
      notifyAll();
    }
  }

  public synchronized void solverExited(String how) {
    solve.processExited(how);
    notifyAll();
  }

  private void begin() {
    try {
      Command.Solve command =
          reporter.patiently(() -> SolveCommands.of(claim, backing, scratch, timeLeft));
      synchronized (this) {
        if (solve.hasEnded()) {
          WorkFolder.delete(scratch);
          return;
        }
        solve.begin(command);
        if (solve.hasEnded()) {
          notifyAll();
        }
      }
    } catch (RuntimeException e) {
      synchronized (this) {
        solve.failToBegin("its instance could not be fetched (" + SqlFailures.reason(e) + ")");
        notifyAll();
      }
    }
  }

  /** Waits until a write is due, and returns null once the solve has ended. */
  private synchronized @Nullable ProgressUpdate awaitProgress() {
    while (!solve.hasEnded()) {
      writeDue = nextWrite();
      double wait = solve.stopping() == Stopping.LEASE_LOST ? 1 : writeDue - now();
      if (wait <= 0) {
        lastWrite = now();
        return journal.take(solve.elapsed(), null);
      }
      try {
        wait((long) Math.ceil(wait * 1e3));
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
    return null;
  }

  private double nextWrite() {
    double pause = Math.min(journal.pause(solve.elapsed()), backing.renewal().toMillis() / 1e3);
    return Math.max(quietUntil, lastWrite + pause);
  }

  private void obey(Verdict verdict) {
    if (verdict == Verdict.CANCEL) {
      cancel();
    } else if (verdict == Verdict.LEASE_LOST) {
      LOG.warn("Job {} is no longer ours: its lease was lost, so its solver is stopped", job());
      stop(Stopping.LEASE_LOST);
    }
  }

  private synchronized void stop(Stopping reason) {
    solve.stop(reason);
  }

  private void watch() {
    // A job that ends sooner has only its end to tell.
    if (!startIsTold && now() > quietUntil) {
      startIsTold = true;
      reporter.started();
    }
    long resident = solver.residentBytes();
    synchronized (this) {
      solve.enforceLimits(resident >> 20 > options.memoryLimitMb());
    }
  }

  private void conclude(Telemetry telemetry) {
    Stopping stopping;
    Report.Finished end;
    ProgressUpdate last;
    String crash;
    synchronized (this) {
      stopping = solve.stopping();
      if (stopping == Stopping.LEASE_LOST) {
        return;
      }
      end = solve.ending(options.timeLimit(), claim.standing().solver() != null);
      last = journal.take(solve.elapsed(), end == null ? null : ending(end));
      crash = solve.hasCrashed() ? solve.death() : null;
    }
    if (reporter.write(last) == Verdict.LEASE_LOST) {
      return;
    }
    if (end != null) {
      telemetry.finished(end.termination(), last.standing().solveTime(), end.failedChecks());
    } else if (crash != null) {
      telemetry.attemptEnded("crashed");
      reporter.crashed(crash, solver.solverAtExit().orElse(null));
    } else {
      telemetry.attemptEnded("handed_back");
      reporter.handBack(
          stopping == Stopping.HAND_BACK
              ? "The worker was shut down."
              : "The solver process had gone before the job reached it.");
    }
  }

  private Ending ending(Report.Finished end) {
    return new Ending(
        end.termination(),
        end.evidence(),
        end.error(),
        end.explanation(),
        Stream.concat(claim.job().warnings().stream(), end.warnings().stream())
            .distinct()
            .toList());
  }

  private synchronized boolean isFit() {
    return solve.leavesProcessFit();
  }
}
