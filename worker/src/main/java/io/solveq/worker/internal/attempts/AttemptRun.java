package io.solveq.worker.internal.attempts;

import io.solveq.common.internal.Chores;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.attempts.Stopping;
import io.solveq.common.internal.attempts.SupervisedSolve;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.SolverControl;
import io.solveq.common.internal.versions.UnusableVersion;
import io.solveq.db.internal.connection.SqlFailures;
import io.solveq.db.internal.queue.Claim;
import io.solveq.db.internal.queue.JobProgress;
import io.solveq.db.internal.queue.ProgressUpdate;
import io.solveq.db.internal.queue.ProgressUpdate.Ending;
import io.solveq.db.internal.queue.ProgressWrites.Verdict;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.DoubleSupplier;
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

  /** An entrant that shares looks at its rivals after each write, and so at least this often. */
  private static final Duration SHARING_PAUSE = Duration.ofMillis(400);

  private final Claim claim;
  private final SolveOptions options;
  private final SolverControl solver;
  private final AttemptStore store;
  private final Journal journal;
  private final WritePacer pacer;
  private final SupervisedSolve solve;
  private final double timeLeft;
  private boolean hasTeam;
  private int lentCores;
  private @Nullable Offered offered;

  /** The last solution of a rival that the solver got, which it may have refused. */
  private record Offered(int stage, double objective) {}

  /** {@code clock} is in seconds, and {@code renewal} is the longest pause between two writes. */
  AttemptRun(
      Claim claim,
      SolverControl solver,
      AttemptStore store,
      Duration renewal,
      DoubleSupplier clock) {
    this.claim = claim;
    this.solver = solver;
    this.store = store;
    options = claim.options();
    journal = new Journal(claim.progress());
    pacer =
        new WritePacer(
            clock,
            claim.shares() ? Collections.min(List.of(renewal, SHARING_PAUSE)) : renewal,
            WritePacer.isBacklogged(claim.job()));
    timeLeft = options.timeLimit() - claim.progress().solveTime();
    solve = new SupervisedSolve(solver::send, solver::kill, clock, timeLeft);
  }

  public UUID job() {
    return claim.job().id();
  }

  /** Runs to the end, and returns whether the solver process is fit for another job. */
  public boolean run() {

    Telemetry telemetry = new Telemetry(claim);
    try {
      if (claim.packedInstance() != null
          && claim.progress().solutionCount() == 0
          && claim.job().modelDigest() == null) {
        begin();
      } else {
        // Fetching may take longer than a lease, which this thread must go on renewing.
        Chores.daemons("fetch").newThread(this::begin).start();
      }
      for (ProgressUpdate progress = awaitProgress();
          progress != null;
          progress = awaitProgress()) {
        obey(store.write(progress));
        if (claim.shares()) {
          takeFromRivals(progress.progress());
        }
      }
      conclude(telemetry);
      return isFit();
    } catch (RuntimeException e) {
      LOG.error("Job {} could not be reported", job(), e);
      solver.kill();
      store.crashed("its progress could not be stored (" + SqlFailures.reason(e) + ")", null);
      return false;
    } finally {

      telemetry.close();
      if (claim.packedInstance() == null) {
        store.deleteFiles();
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
    if (report instanceof Report.Teamwork teamwork) {
      hasTeam = teamwork.goesOn();
    }
    journal.accept(report);
    solve.accept(report);
    if (solve.hasEnded() || pacer.isSoonerThanPlanned(journal.pause(solve.elapsed()))) {
      notifyAll();
    }
  }

  public synchronized void solverExited(String how) {
    solve.processExited(how);
    notifyAll();
  }

  /** To be called every {@link SupervisedSolve#WATCH_MILLIS} while the attempt runs. */
  public void watch() {
    long residentMb = solver.residentBytes() >> 20;
    synchronized (this) {
      if (pacer.shouldTellStart()) {
        store.started();
      }
      solve.enforceLimits(residentMb > options.memoryLimitMb());
      if (pacer.isWriteDue()) {
        notifyAll();
      }
    }
  }

  public synchronized boolean wantsCores() {
    return hasTeam && claim.namesNoThreads() && !solve.hasEnded();
  }

  /** Sets how many of the worker's idle cores the solve may use. */
  public synchronized void lend(int cores) {
    if (cores != lentCores && solve.steer(new Command.Lend(cores))) {
      lentCores = cores;
    }
  }

  private void begin() {
    try {
      Command.Solve command = store.command(timeLeft);
      synchronized (this) {
        if (solve.hasEnded()) {
          store.deleteFiles();
          return;
        }
        solve.begin(command);
        if (solve.hasEnded()) {
          notifyAll();
        }
      }
    } catch (UnusableVersion e) {
      synchronized (this) {
        solve.refuse(String.valueOf(e.getMessage()));
        notifyAll();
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
      double untilWrite = pacer.plan(journal.pause(solve.elapsed()));
      // Without its lease, the attempt only waits for the solver to end.
      double wait = solve.stopping() == Stopping.LEASE_LOST ? 1 : untilWrite;
      if (wait <= 0) {
        pacer.wrote();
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

  private void takeFromRivals(JobProgress own) {
    Double toBeat = own.objective();
    if (offered != null
        && offered.stage() == own.stage()
        && (toBeat == null
            || (own.sense() != null && own.sense().prefers(offered.objective(), toBeat)))) {
      toBeat = offered.objective();
    }
    Optional<Answer> better = store.rivalsBest(own.stage(), toBeat);
    if (better.isPresent() && steer(new Command.Offer(better.get().values()))) {
      offered = new Offered(own.stage(), better.get().objective());
    }
  }

  private synchronized boolean steer(Command command) {
    return solve.steer(command);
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
      end = solve.ending(options.timeLimit(), claim.progress().solver() != null);
      last = journal.take(solve.elapsed(), end == null ? null : ending(end));
      crash = solve.hasCrashed() ? solve.death() : null;
    }
    if (store.write(last) == Verdict.LEASE_LOST) {
      return;
    }
    if (end != null) {
      telemetry.finished(end.termination(), last.progress().solveTime(), end.failedChecks());
    } else if (crash != null) {
      telemetry.attemptEnded("crashed");
      store.crashed(crash, solver.solverAtExit().orElse(null));
    } else {
      telemetry.attemptEnded("handed_back");
      store.handBack(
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
