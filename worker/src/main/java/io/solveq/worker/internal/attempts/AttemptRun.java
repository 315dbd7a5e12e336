package io.solveq.worker.internal.attempts;

import io.solveq.common.Termination;
import io.solveq.common.internal.Chores;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.SolverProcess;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.db.internal.connection.Failures;
import io.solveq.db.internal.queue.Claim;
import io.solveq.db.internal.queue.Progress;
import io.solveq.db.internal.queue.Progress.Ending;
import io.solveq.db.internal.queue.ProgressWrites.Verdict;
import java.nio.file.Path;
import java.util.List;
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

  /** The solver keeps its own time. This is how late it may be before the worker steps in. */
  private static final double OVERRUN_SECONDS = 0.25;

  private final Claim claim;
  private final SolveOptions options;
  private final SolverProcess solver;
  private final Backing backing;
  private final Reporter reporter;
  private final Path scratch;
  private final Journal journal;
  private final double timeLeft;
  private final double quietUntil;

  private double lastWrite = now();
  private double sentAt = Double.NaN;
  private double endedAt = Double.NaN;
  private double killAt = Double.POSITIVE_INFINITY;
  private boolean killed;
  private boolean startIsTold;
  private double writeDue;
  private @Nullable Stopping stopping;
  private Report.@Nullable Finished finished;
  private @Nullable String death;

  public AttemptRun(Claim claim, SolverProcess solver, Backing backing) {
    this.claim = claim;
    this.solver = solver;
    this.backing = backing;
    options = claim.options();
    reporter = new Reporter(claim, backing);
    scratch = backing.folder().fresh("instance");
    journal = new Journal(claim.standing());
    timeLeft = options.timeLimit() - claim.standing().solveTime();
    quietUntil = now() + (reporter.isBacklogged() ? Reporter.BACKLOG.toMillis() / 1e3 : 0);
  }

  public UUID job() {
    return claim.job().id();
  }

  /** Runs to the end, and returns whether the solver process is fit for another job. */
  public boolean run() {
    ScheduledFuture<?> watchdog =
        backing.watchdog().scheduleWithFixedDelay(this::watch, 50, 50, TimeUnit.MILLISECONDS);
    Telemetry telemetry = new Telemetry(claim);
    try {
      if (claim.packedInstance() != null && claim.standing().solutionCount() == 0) {
        begin();
      } else {
        // Fetching may take longer than a lease, which this thread must go on renewing.
        Chores.daemons("fetch").newThread(this::begin).start();
      }
      for (Progress progress = awaitProgress(); progress != null; progress = awaitProgress()) {
        obey(reporter.write(progress));
      }
      conclude(telemetry);
      return isFit();
    } catch (RuntimeException e) {
      LOG.error("Job {} could not be reported", job(), e);
      solver.kill();
      reporter.crashed("its progress could not be stored (" + Failures.reason(e) + ")");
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
    if (report instanceof Report.Finished end) {
      finished = end;
      endedAt = now();
    }
    if (hasEnded() || nextWrite() < writeDue) {
      notifyAll();
    }
  }

  public synchronized void solverExited(String how) {
    death = death == null ? how : death;
    endedAt = finished == null ? now() : endedAt;
    notifyAll();
  }

  private void begin() {
    try {
      Command.Solve solve =
          reporter.patiently(() -> SolveCommands.of(claim, backing, scratch, timeLeft));
      synchronized (this) {
        if (hasEnded()) {
          WorkFolder.delete(scratch);
          return;
        }
        sentAt = now();
        if (stopping == null && timeLeft > 0) {
          solver.send(solve);
        } else {
          accept(
              new Report.Finished(
                  0,
                  stopping == null ? Termination.TIME_LIMIT : stopping.termination,
                  null,
                  null,
                  null,
                  List.of(),
                  0,
                  false));
        }
      }
    } catch (RuntimeException e) {
      synchronized (this) {
        sentAt = now();
        solverExited("its instance could not be fetched (" + Failures.reason(e) + ")");
      }
    }
  }

  /** Waits until a write is due, and returns null once the solve has ended. */
  private synchronized @Nullable Progress awaitProgress() {
    while (!hasEnded()) {
      writeDue = nextWrite();
      double wait = stopping == Stopping.LEASE_LOST ? 1 : writeDue - now();
      if (wait <= 0) {
        lastWrite = now();
        return journal.take(elapsed(), null);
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
    double pause = Math.min(journal.pause(elapsed()), backing.renewal().toMillis() / 1e3);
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
    if (stopping == null && !hasEnded()) {
      killAt = now() + reason.graceSeconds;
      if (!Double.isNaN(sentAt)) {
        solver.send(new Command.Stop(reason.termination));
      }
    }
    if (stopping == null || reason == Stopping.LEASE_LOST) {
      stopping = reason;
    }
  }

  private void watch() {
    // A job that ends sooner has only its end to tell.
    if (!startIsTold && now() > quietUntil) {
      startIsTold = true;
      reporter.started();
    }
    long resident = solver.residentBytes();
    synchronized (this) {
      if (hasEnded() || killed) {
        return;
      }
      boolean outgrown = resident >> 20 > options.memoryLimitMb();
      if (now() > killAt || (outgrown && stopping != null)) {
        killed = true;
        solver.kill();
      } else if (outgrown) {
        stop(Stopping.MEMORY);
      } else if (elapsed() > Math.max(0, timeLeft) + OVERRUN_SECONDS) {
        stop(Stopping.TIME);
      }
    }
  }

  private void conclude(Telemetry telemetry) {
    Progress last;
    String crash;
    synchronized (this) {
      if (stopping == Stopping.LEASE_LOST) {
        return;
      }
      last = journal.take(finished == null ? elapsed() : finished.time(), ending());
      crash = stopping == null && !Double.isNaN(sentAt) ? death : null;
    }
    if (reporter.write(last) == Verdict.LEASE_LOST) {
      return;
    }
    if (last.ending() != null) {
      telemetry.finished(
          last.ending().termination(),
          last.standing().solveTime(),
          finished == null ? 0 : finished.failedChecks());
    } else if (crash != null) {
      telemetry.attemptEnded("crashed");
      reporter.crashed(crash);
    } else {
      telemetry.attemptEnded("handed_back");
      reporter.handBack(
          stopping == Stopping.HAND_BACK
              ? "The worker was shut down."
              : "The solver process had gone before the job reached it.");
    }
  }

  /** How the job ends, or null if it goes back to the queue. */
  private @Nullable Ending ending() {
    List<String> warnings = claim.job().warnings();
    if (finished != null) {
      return stopping == Stopping.HAND_BACK && finished.termination() == Termination.CANCELED
          ? null
          : new Ending(
              finished.termination(),
              finished.error(),
              finished.explanation(),
              Stream.concat(warnings.stream(), finished.warnings().stream()).distinct().toList());
    }
    if (stopping == null || stopping == Stopping.HAND_BACK) {
      return null;
    }
    if (stopping == Stopping.TIME && !journal.hasBegun() && claim.standing().solver() == null) {
      return new Ending(
          Termination.ERROR,
          "The model was still being built when the time limit of "
              + options.timeLimit()
              + " s had passed. Raise time_limit, or look for an endless loop in the model.",
          null,
          warnings);
    }
    return new Ending(stopping.termination, null, null, warnings);
  }

  private synchronized boolean isFit() {
    return !killed
        && death == null
        && finished != null
        && !finished.solverHangs()
        && finished.termination() != Termination.ERROR
        && finished.termination() != Termination.MEMORY_LIMIT;
  }

  private boolean hasEnded() {
    return finished != null || death != null;
  }

  private double elapsed() {
    return Double.isNaN(sentAt) ? 0 : Math.max(0, (hasEnded() ? endedAt : now()) - sentAt);
  }

  private static double now() {
    return System.nanoTime() / 1e9;
  }
}
