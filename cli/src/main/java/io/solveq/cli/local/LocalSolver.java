package io.solveq.cli.local;

import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.Refusal;
import io.solveq.common.Termination;
import io.solveq.common.internal.attempts.Stopping;
import io.solveq.common.internal.attempts.SupervisedSolve;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.SolverProcess;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Does for one job what a worker does: it solves in a child process, kills one that hangs, and goes
 * on in a new one after a crash. Only {@link #cancel} and {@link #close} may come from other
 * threads.
 */
final class LocalSolver implements AutoCloseable {
  private final SolverProcess.Launch launch;
  private volatile LocalProcess process;
  private volatile boolean canceled;
  private boolean fit = true;

  /** Starts the first process, which gets ready while the caller reads the request. */
  LocalSolver(SolverProcess.Launch launch) {
    this.launch = launch;
    process = new LocalProcess(launch);
  }

  /** Blocks until the job has ended. The result's time is that of the last attempt. */
  Report.Finished solve(JobSpec spec, LocalJob localJob, Consumer<Report> reports) {
    List<String> crashedSolvers = new ArrayList<>();
    for (int crashes = 1; ; crashes++) {
      boolean builtBefore = localJob.hasReachedSolver();
      SupervisedSolve attempt = attempt(localJob.resumption(spec, crashedSolvers), reports);
      Report.Finished end = attempt.ending(spec.options().timeLimit(), builtBefore);
      if (end != null) {
        return end;
      }
      String how = attempt.death();
      if (crashes == SupervisedSolve.MOST_CRASHES) {
        return attempt.end(Termination.ERROR, SupervisedSolve.tooManyCrashes(how));
      }
      process.control().solverAtExit().ifPresent(crashedSolvers::add);
      localJob.crashed(attempt.elapsed(), how);
    }
  }

  /** Ends the solve soon, with its best solution. */
  void cancel() {
    canceled = true;
  }

  /** Throws {@link Refusal} unless the answer is a reply. */
  void ask(Command.Query question) {
    LocalProcess asked = fitProcess();
    asked.control().send(question);
    while (true) {
      LocalProcess.Message message = asked.next(Long.MAX_VALUE);
      if (message instanceof LocalProcess.Exited exit) {
        throw new Refusal(Exit.FAILED, exit.how());
      } else if (message instanceof LocalProcess.Reported reported) {
        if (reported.report() instanceof Report.Refusal refusal) {
          int status = refusal.faults().isEmpty() ? Exit.FAILED : Exit.BAD_INPUT;
          throw Refusal.of(status, refusal.detail(), refusal.faults());
        } else if (reported.report() instanceof Report.Reply) {
          return;
        }
      }
    }
  }

  @Override
  public void close() {
    process.close();
  }

  /** The time that a process takes to start does not count against the limit. */
  private SupervisedSolve attempt(Command.Solve command, Consumer<Report> reports) {
    LocalProcess child = fitProcess();
    SupervisedSolve solve =
        new SupervisedSolve(
            child.control()::send, child.control()::kill, SupervisedSolve::now, command.timeLeft());
    boolean begun = false;
    while (!solve.hasEnded()) {
      if (canceled) {
        solve.stop(Stopping.CANCEL);
      }
      if (!begun && (child.isReady() || canceled)) {
        begun = true;
        solve.begin(command);
        continue;
      }
      LocalProcess.Message message = child.next(SupervisedSolve.WATCH_MILLIS);
      if (message instanceof LocalProcess.Reported reported) {
        reports.accept(reported.report());
        solve.accept(reported.report());
      } else if (message instanceof LocalProcess.Exited exit) {
        solve.processExited(exit.how());
      }
      solve.enforceLimits(false);
    }
    fit = solve.leavesProcessFit();
    return solve;
  }

  private LocalProcess fitProcess() {
    if (!fit) {
      process.close();
      process = new LocalProcess(launch);
      fit = true;
    }
    return process;
  }
}
