package io.solveq.worker.internal.slots;

import static io.solveq.common.internal.attempts.SupervisedSolve.WATCH_MILLIS;

import io.solveq.common.internal.Chores;
import io.solveq.common.internal.pipe.SolverProcess;
import io.solveq.db.internal.queue.Claim;
import io.solveq.worker.internal.attempts.AttemptRun;
import io.solveq.worker.internal.attempts.WorkerServices;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that keeps one solver process warm and runs one job at a time in it. */
public final class Slot {
  private static final Logger LOG = LoggerFactory.getLogger(Slot.class);

  private final SolverProcess.Launch launch;
  private final Dispatcher dispatcher;
  private final WorkerServices services;
  private final JobRehearsal rehearsal;
  private final Thread thread = Chores.daemons("slot").newThread(this::serve);
  private volatile WarmSolver solver;
  private volatile @Nullable AttemptRun running;
  private volatile boolean handingBack;
  private volatile int roundsLeft;

  public Slot(
      WarmSolver solver,
      SolverProcess.Launch launch,
      Dispatcher dispatcher,
      WorkerServices services,
      JobRehearsal rehearsal) {
    this.rehearsal = rehearsal;
    roundsLeft = rehearsal.settings().rehearsals();
    this.solver = solver;
    this.launch = launch;
    this.dispatcher = dispatcher;
    this.services = services;
  }

  public boolean isBusy() {
    return running != null;
  }

  public boolean isRehearsing() {
    return roundsLeft > 0;
  }

  public void start() {
    thread.start();
  }

  /** A cancel that comes before the attempt exists is found by its first write. */
  public void cancel(UUID job) {
    AttemptRun attempt = running;
    if (attempt != null && attempt.job().equals(job)) {
      attempt.cancel();
    }
  }

  public void handBack() {
    handingBack = true;
    AttemptRun attempt = running;
    if (attempt != null) {
      attempt.handBack();
    }
  }

  public void awaitEnd(Instant deadline) {
    try {
      thread.join(Math.max(1, Duration.between(Instant.now(), deadline).toMillis()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  public void closeSolver() {
    solver.process().close();
  }

  private void serve() {
    boolean recycle = false;
    while (!dispatcher.isDraining()) {
      try {
        if (recycle || solver.needsReplacing()) {
          replaceSolver();
        }
        recycle =
            isRehearsing()
                ? dispatcher.nextIfWaiting().map(this::run).orElseGet(this::rehearse)
                : awaitClaim().map(this::run).orElse(false);
      } catch (RuntimeException | OutOfMemoryError e) {
        LOG.error("A slot starts over with a new solver process", e);
        recycle = true;
        Chores.pause(Duration.ofSeconds(1));
      }
    }
  }

  private Optional<Claim> awaitClaim() {
    CompletableFuture<Optional<Claim>> next = dispatcher.next();
    while (true) {
      try {
        return next.get(500, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        if (solver.hasExited()) {
          dispatcher.withdraw(next);
        }
      } catch (InterruptedException | ExecutionException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  /** Returns whether the solver process should be replaced. */
  private boolean run(Claim claim) {
    roundsLeft = 0;
    try {
      if (solver.holdsTooMuchFor(claim.options().memoryLimitMb())) {
        replaceSolver();
      }
      AttemptRun attempt = services.attempt(claim, solver.process());
      running = attempt;
      solver.reportTo(attempt);
      if (handingBack) {
        attempt.handBack();
      }
      return !runWatched(
          attempt,
          () -> {
            attempt.watch();
            attempt.lend(dispatcher.idleCoresFor(claim, attempt.wantsCores()));
          });
    } finally {
      running = null;
      solver.reportTo(null);
      dispatcher.release(claim);
    }
  }

  /** Only between looks at the queue, so a real job waits for one round at most. */
  private boolean rehearse() {
    int round = roundsLeft;
    boolean fit = false;
    try {
      fit =
          rehearsal.play(
              round,
              claim -> {
                AttemptRun attempt = services.attempt(claim, solver.process());
                solver.reportTo(attempt);
                return runWatched(attempt, attempt::watch);
              });
      return !fit;
    } finally {
      solver.reportTo(null);
      roundsLeft = fit ? round - 1 : 0;
    }
  }

  private boolean runWatched(AttemptRun attempt, Runnable watch) {
    Future<?> watching =
        services
            .watchdog()
            .scheduleWithFixedDelay(watch, WATCH_MILLIS, WATCH_MILLIS, TimeUnit.MILLISECONDS);
    try {
      return attempt.run();
    } finally {
      watching.cancel(false);
    }
  }

  private void replaceSolver() {
    solver.process().kill();
    solver.process().close();
    solver = new WarmSolver(launch);
    solver.awaitReady();
  }
}
