package io.solveq.solvers.internal.solve;

import io.solveq.solvers.internal.backend.Emphasis;
import io.solveq.common.Termination;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Choice;
import io.solveq.solvers.internal.choice.JobSolvers;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One run of one solver on a stage, with all that it reports put to the check. */
final class CheckedRun implements JobSolvers.Supervision {
  /** A repair may take this share of the time while the solver runs. */
  private static final double SHARE_FOR_REPAIRS = 0.2;

  /** A solver that has a solution is given at least this long to improve it or its bound. */
  private static final double LEAST_SECONDS_TO_STALL = 60;

  enum Role {
    LEAD,

    /** Leads on a convex program, whose bound waits for its certificate. */
    LEAD_UNTIL_CERTIFIED,
    SECOND_OPINION
  }

  private final StageContext stage;
  private final Incumbent incumbent;
  private final Choice choice;
  private final Role role;
  private final StopSignal stop;
  private final double secondsGiven;
  private final BooleanSupplier hasSuccessor;
  private final Inbox inbox;
  private double nextRepairAt;

  // Guarded by the reporter's lock.
  private @Nullable String fault;
  private double @Nullable [] point;
  private double @Nullable [] unrepaired;
  private double lastBound = Double.NaN;

  CheckedRun(
      StageContext stage, Choice choice, Role role, StopSignal stop, BooleanSupplier hasSuccessor) {
    this.stage = stage;
    this.incumbent = stage.incumbent();
    this.choice = choice;
    this.role = role;
    this.stop = stop.within(Double.POSITIVE_INFINITY);
    this.secondsGiven = stop.secondsLeft();
    this.hasSuccessor = hasSuccessor;
    this.inbox = new Inbox(stage.reporter(), stage.plan().sense(), role != Role.SECOND_OPINION);
  }

  Outcome run(Run.Care care) {
    PipeReporter reporter = stage.reporter();
    stage.bound().forgive(choice.solver());
    Run run =
        role == Role.SECOND_OPINION
            ? new Run(stage.probes().options(), care, Emphasis.USUAL, incumbent.values(), stop, inbox, 0, 0)
            : new Run(stage.options(), care, incumbent.values(), stop, inbox);
    stopIfDone();
    reporter.eachRound(this::round);
    Outcome outcome = stage.solvers().run(choice, run, this);
    synchronized (reporter) {
      reporter.eachRound(() -> incumbent.publish(false));
      if (outcome.findsNoOptimum()) {
        // On the way to such a proof, solvers pass through points and bounds that mean nothing.
        stage.bound().withdraw(List.of(solver()), solver() + " went on to find no optimum");
        return outcome;
      }
      checkInbox();
    }
    repair();
    if (role != Role.LEAD_UNTIL_CERTIFIED) {
      claimLastBound(outcome);
    }
    return outcome;
  }

  void claimLastBound(Outcome outcome) {
    boolean done = outcome.status() == Outcome.Status.COMPLETE;
    stage.bound().claim(solver(), lastBound, role != Role.SECOND_OPINION, done);
  }

  Choice choice() {
    return choice;
  }

  boolean awaitsCertificate() {
    return role == Role.LEAD_UNTIL_CERTIFIED;
  }

  String solver() {
    return choice.solver();
  }

  /** What was wrong with the newest solution, if anything. */
  @Nullable String fault() {
    return fault;
  }

  /** The newest solution, whether or not it passed. */
  double @Nullable [] point() {
    return point;
  }

  private void round() {
    checkInbox();
    stopIfDone();
    incumbent.publish(false);
  }

  private void stopIfDone() {
    boolean done =
        role == Role.SECOND_OPINION
            ? stage.bound().backers().contains(choice.solver())
            : incumbent.goalMet() != null || stage.bound().isDisproved(choice.solver());
    if (done) {
      stop.raise(Termination.SEARCH_ENDED);
    }
  }

  private void checkInbox() {
    List<double[]> newestFirst = inbox.takeSolutions();
    for (int i = 0; i < newestFirst.size(); i++) {
      Optional<String> found = incumbent.consider(newestFirst.get(i));
      if (i == 0) {
        point = newestFirst.get(0);
        fault = found.orElse(null);
        unrepaired = found.isPresent() ? point : null;
      }
      if (found.isEmpty()) {
        break;
      }
      stage.findings().failedCheck(choice.solver(), found.get());
    }
    for (double bound : inbox.takeBounds()) {
      if (Double.isNaN(lastBound) || stage.plan().sense().prefers(lastBound, bound)) {
        lastBound = bound;
      }
      if (role != Role.LEAD_UNTIL_CERTIFIED) {
        stage.bound().claim(choice.solver(), bound, role == Role.LEAD, false);
      }
    }
  }

  @Override
  public void meanwhile() {
    double began = stage.reporter().elapsed();
    if (began >= nextRepairAt) {
      repair();
      nextRepairAt = began + (stage.reporter().elapsed() - began) / SHARE_FOR_REPAIRS;
    }
  }

  private void repair() {
    double[] broken;
    synchronized (stage.reporter()) {
      broken = unrepaired;
      unrepaired = null;
    }
    double[] repaired = broken == null ? null : Repair.ofSolution(stage, broken);
    if (repaired != null && incumbent.consider(repaired).isEmpty()) {
      stage.reporter().log.line("With its integers fixed and the rest solved again, it passed.");
      stage.reporter().solutionFound();
    }
  }

  @Override
  public boolean givesUpOnHang() {
    return hasSuccessor.getAsBoolean();
  }

  @Override
  public boolean givesUpAfter(double seconds) {
    double patience =
        incumbent.values() == null
            ? secondsGiven / 2
            : Math.max(LEAST_SECONDS_TO_STALL, secondsGiven / 2);
    return seconds > patience && hasSuccessor.getAsBoolean();
  }
}
