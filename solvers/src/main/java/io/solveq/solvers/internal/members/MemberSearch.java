package io.solveq.solvers.internal.members;

import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.ResidentMemory;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.PreparedSearch;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.SearchListener;
import org.jspecify.annotations.Nullable;

/**
 * Runs a search in a member process. There it can be paused at any moment, and its crash, its hang
 * or its memory is no one else's.
 */
public final class MemberSearch implements PreparedSearch {
  private static final long TICK_MILLIS = 20;
  private static final int TICKS_BETWEEN_WEIGHINGS = 5;

  /** Less than a solver thread is waited for. All that it has reported by then is kept. */
  private static final long NANOS_TO_OBEY = 500_000_000;

  private final MemberPool pool;
  private final String solver;
  private final Program program;
  private final NamedObjective objective;

  private @Nullable MemberProcess process;
  private volatile boolean working;
  private boolean paused;
  private long nanosToObey = NANOS_TO_OBEY;
  private @Nullable Long stoppedAt;

  public MemberSearch(MemberPool pool, String solver, Program program, NamedObjective objective) {
    this.pool = pool;
    this.solver = solver;
    this.program = program;
    this.objective = objective;
  }

  /** Takes effect at once. A stop ends a pause. */
  public synchronized void pause(boolean wanted) {
    paused = wanted;
    if (process != null) {
      process.freeze(paused && stoppedAt == null);
    }
  }

  /** Whether its process has started, and has taken the program. */
  public boolean isWorking() {
    return working;
  }

  /** The memory that its process holds, or 0 while it has none. */
  public synchronized long residentBytes() {
    return process == null ? 0 : process.residentBytes();
  }

  /**
   * For a run whose last words nobody waits for, so that it soon leaves its core to the next job.
   */
  public synchronized void dismiss() {
    nanosToObey = NANOS_TO_OBEY / 5;
  }

  /** Frees its memory at once. */
  public synchronized void kill() {
    if (process != null) {
      process.kill();
    }
  }

  @Override
  public Outcome run(Run run) {
    MemberProcess taken = pool.take();
    synchronized (this) {
      process = taken;
      stoppedAt = null;
      pause(paused);
    }
    Outcome outcome = null;
    try {
      outcome = run.stop().interrupting(this::hurry, () -> converse(taken, run));
      return outcome;
    } finally {
      synchronized (this) {
        process = null;
      }
      taken.freeze(false);
      if (outcome == null
          || outcome.status() == Outcome.Status.FAILED
          || outcome.status() == Outcome.Status.OUT_OF_MEMORY) {
        taken.kill();
      }
      pool.giveBack(taken);
    }
  }

  private synchronized void hurry() {
    long since = stoppedAt == null ? System.nanoTime() : stoppedAt;
    stoppedAt = since;
    pause(paused);
    if (System.nanoTime() - since > nanosToObey) {
      kill();
    }
  }

  public synchronized boolean isPaused() {
    return paused;
  }

  Outcome converse(MemberProcess member, Run run) {
    SearchListener progress = run.progress();
    member.send(assignment(run));
    boolean toldToStop = false;
    for (int ticks = 1; ; ticks++) {
      Message message = member.next(TICK_MILLIS);
      working |= message != null;
      if (message instanceof Message.Ended end) {
        return run.stop().isRaised() && !member.isAlive()
            ? Outcome.of(Outcome.Status.STOPPED)
            : new Outcome(end.status(), end.duals(), end.detail());
      } else if (message instanceof Message.Progress news) {
        news.solutions().forEach(progress::solution);
        progress.bound(news.bound());
        progress.log(news.log());
      }
      if (run.stop().isRaised()) {
        if (!toldToStop) {
          member.send(new Message.Stop());
        }
        toldToStop = true;
      } else if (!isPaused()) {
        double[] offered = progress.offered();
        if (offered != null) {
          member.send(new Message.Offer(offered));
        }
        if (ticks % TICKS_BETWEEN_WEIGHINGS == 0 && outgrows(member, run.options())) {
          return Outcome.of(Outcome.Status.OUT_OF_MEMORY);
        }
      }
    }
  }

  /** The worker weighs only the solver process. */
  private static boolean outgrows(MemberProcess member, SolveOptions options) {
    long bytes = member.residentBytes() + ResidentMemory.of(ProcessHandle.current().pid());
    return bytes >> 20 > options.memoryLimitMb();
  }

  private Message assignment(Run run) {
    return new Message.Assignment(
        solver,
        PortableProgram.of(program, objective),
        PortableOptions.of(run.options()),
        run.care(),
        run.emphasis(),
        run.start(),
        run.stop().secondsLeft(),
        run.relativeGap(),
        run.absoluteGap(),
        run.progress().wantsLog());
  }
}
