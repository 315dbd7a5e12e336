package io.solveq.common.internal.attempts;

import static java.util.Objects.requireNonNull;

import io.solveq.common.Termination;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Report;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One solve in a solver process, seen from its parent. A solver that passes a limit is asked to
 * stop, and its process is killed if it does not. Not thread-safe.
 */
public final class SupervisedSolve {
  /** How often {@link #enforceLimits} is to be called. */
  public static final long WATCH_MILLIS = 50;

  /** How often a job's solver process may die before the job fails. */
  public static final int MOST_CRASHES = 3;

  /** The solver keeps its own time. This is how late it may be before its parent steps in. */
  private static final double OVERRUN_SECONDS = 0.25;

  private final Consumer<Command> commands;
  private final Runnable kill;
  private final DoubleSupplier clock;
  private final double timeLeft;
  private double sentAt = Double.NaN;
  private double endedAt = Double.NaN;
  private double killAt = Double.POSITIVE_INFINITY;
  private boolean killed;
  private boolean reachedSolver;
  private @Nullable Stopping stopping;
  private Report.@Nullable Finished finished;
  private @Nullable String death;

  /** {@code clock} and {@code timeLeft} are in seconds. */
  public SupervisedSolve(
      Consumer<Command> commands, Runnable kill, DoubleSupplier clock, double timeLeft) {
    this.commands = commands;
    this.kill = kill;
    this.clock = clock;
    this.timeLeft = timeLeft;
  }

  /** A clock for everything but tests. */
  public static double now() {
    return System.nanoTime() / 1e9;
  }

  /** The job's error, given how its last process ended. */
  public static String tooManyCrashes(String how) {
    return "The solver process died " + MOST_CRASHES + " times. The last time: " + how;
  }

  /** Starts the clock. A solve that is already stopped or out of time ends without being sent. */
  public void begin(Command.Solve solve) {
    sentAt = clock.getAsDouble();
    if (stopping == null && timeLeft > 0) {
      commands.accept(solve);
    } else {
      accept(end(stopping == null ? Termination.TIME_LIMIT : stopping.termination, null));
    }
  }

  /** In place of {@link #begin}, for a solve that could not be prepared. It counts as a crash. */
  public void failToBegin(String how) {
    sentAt = clock.getAsDouble();
    processExited(how);
  }

  /** Fails the job, for a reason that another attempt would meet too. */
  public void refuse(String error) {
    sentAt = clock.getAsDouble();
    accept(end(Termination.ERROR, error));
  }

  public void accept(Report report) {
    reachedSolver |= report instanceof Report.StageBegan;
    if (report instanceof Report.Finished end) {
      finished = end;
      endedAt = clock.getAsDouble();
    }
  }

  public void processExited(String how) {
    if (!hasEnded()) {
      endedAt = clock.getAsDouble();
    }
    death = death == null ? how : death;
  }

  /** Sends a command to a solve that is under way, and says whether it is. */
  public boolean steer(Command command) {
    boolean underWay = wasSent() && !hasEnded();
    if (underWay) {
      commands.accept(command);
    }
    return underWay;
  }

  /** The first reason counts, unless the lease is lost later. */
  public void stop(Stopping reason) {
    if (stopping == null && !hasEnded()) {
      killAt = clock.getAsDouble() + reason.graceSeconds;
      if (wasSent()) {
        commands.accept(new Command.Stop(reason.termination));
      }
    }
    if (stopping == null || reason == Stopping.LEASE_LOST) {
      stopping = reason;
    }
  }

  public void enforceLimits(boolean outgrewMemory) {
    if (hasEnded() || killed) {
      return;
    }
    if (clock.getAsDouble() > killAt || (outgrewMemory && stopping != null)) {
      killed = true;
      kill.run();
    } else if (outgrewMemory) {
      stop(Stopping.MEMORY);
    } else if (elapsed() > Math.max(0, timeLeft) + OVERRUN_SECONDS) {
      stop(Stopping.TIME);
    }
  }

  public @Nullable Stopping stopping() {
    return stopping;
  }

  public boolean hasEnded() {
    return finished != null || death != null;
  }

  /** The seconds used so far, or in all. */
  public double elapsed() {
    if (finished != null) {
      return finished.time();
    }
    return wasSent() ? Math.max(0, (hasEnded() ? endedAt : clock.getAsDouble()) - sentAt) : 0;
  }

  /**
   * How the job ends, or null if it needs another attempt. {@code builtBefore} says that an earlier
   * attempt got as far as a solver.
   */
  public Report.@Nullable Finished ending(double timeLimit, boolean builtBefore) {
    if (finished != null) {
      return stopping == Stopping.HAND_BACK && finished.termination() == Termination.CANCELED
          ? null
          : finished;
    }
    if (stopping == null || stopping == Stopping.HAND_BACK) {
      return null;
    }
    if (stopping == Stopping.TIME && !reachedSolver && !builtBefore) {
      return end(
          Termination.ERROR,
          "The model was still being built when the time limit of "
              + timeLimit
              + " s had passed. Raise time_limit, or look for an endless loop in the model.");
    }
    return end(stopping.termination, null);
  }

  /** Whether the process died during the solve, without having been asked to stop. */
  public boolean hasCrashed() {
    return stopping == null && wasSent() && finished == null && death != null;
  }

  /** How the process ended, for a solve that ended with it. */
  public String death() {
    return requireNonNull(death);
  }

  /** Whether the process can be given more work. */
  public boolean leavesProcessFit() {
    return !killed
        && death == null
        && finished != null
        && !finished.solverHangs()
        && finished.termination() != Termination.ERROR
        && finished.termination() != Termination.MEMORY_LIMIT;
  }

  private boolean wasSent() {
    return !Double.isNaN(sentAt);
  }

  /** An ending that the parent decides, in place of the solver's. */
  public Report.Finished end(Termination termination, @Nullable String error) {
    return new Report.Finished(elapsed(), termination, null, error, null, List.of(), 0, false);
  }
}
