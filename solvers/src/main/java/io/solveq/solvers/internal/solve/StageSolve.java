package io.solveq.solvers.internal.solve;

import static java.util.Objects.requireNonNullElse;

import io.solveq.common.Termination;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Report;
import io.solveq.modeling.internal.catalog.BuiltModel;
import io.solveq.modeling.internal.program.Linear;
import io.solveq.modeling.internal.program.NamedObjective;
import io.solveq.modeling.internal.program.Program;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Outcome.Status;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.Search;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Backends;
import io.solveq.solvers.internal.choice.Searches;
import io.solveq.solvers.internal.choice.Trials;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Solves one stage: starts it, runs a solver, tries once more if that goes wrong, and judges. */
final class StageSolve {
  private final StagePlan plan;
  private final Backends backends;
  private final Reporter reporter;
  private final Findings findings;
  private final StopSignal jobStop;
  private final StopSignal stop;
  private final SolveOptions options;
  private final Trials trials;
  private final Incumbent incumbent;
  private final Inbox inbox;
  private String solver = "";

  /** What was wrong with the newest solution, if anything. Guarded by the reporter's lock. */
  private @Nullable String lastFault;

  StageSolve(
      StagePlan plan,
      Backends backends,
      Reporter reporter,
      Findings findings,
      Incumbent incumbent) {
    this.plan = plan;
    this.backends = backends;
    this.reporter = reporter;
    this.findings = findings;
    this.incumbent = incumbent;
    this.jobStop = reporter.stop;
    this.stop = jobStop.within(Double.POSITIVE_INFINITY);
    this.options = plan.job().spec().options();
    this.trials = new Trials(backends, options);
    this.inbox = new Inbox(reporter, plan.sense());
  }

  Termination run(@Nullable Start start, String modelVersion) {
    Optional<BuiltModel.OwnMethod> own = plan.job().ownMethod();
    if (own.isPresent()) {
      begin(own.get().name(), modelVersion, start);
      try {
        own.get().search(options.seed(), stop::isRaised, this::considerOwn);
      } finally {
        incumbent.publish(true);
      }
      return requireNonNullElse(ending(), Termination.SEARCH_ENDED);
    }
    Program program = plan.program(0);
    Backends.Choice choice = backends.choose(program, plan.objective(), options);
    begin(choice.solver(), choice.search().solverVersion(), start);
    if (start != null && (start.isPartial() || incumbent.values() == null) && !stop.isRaised()) {
      double[] repaired = start.repair(program, plan.objective(), trials, stop);
      if (repaired != null && incumbent.consider(repaired).isEmpty()) {
        reporter.log.line("The start led to a solution.");
        round();
      }
    }
    return search(choice.search(), program, Run.Care.NORMAL);
  }

  private void begin(String name, String version, @Nullable Start start) {
    solver = name;
    String objective = plan.objective().name();
    reporter.log.line(
        "Stage %s of %s: %s %s, with %s %s"
            .formatted(
                plan.done().size() + 1,
                plan.job().stages().size(),
                plan.sense(),
                objective,
                name,
                version));
    reporter.send(
        new Report.StageBegan(
            reporter.elapsed(), plan.done(), objective, plan.sense(), name, version));
    if (start != null) {
      incumbent
          .consider(start.isPartial() ? plan.job().completed(start.values()) : start.values())
          .ifPresent(fault -> reporter.log.line("The start is only a hint, since " + fault));
    }
    round();
    reporter.eachRound(this::round);
  }

  /** A model's method offers in no order, so each offer is checked as it comes. */
  private void considerOwn(double[] values) {
    incumbent.consider(values).ifPresent(fault -> findings.failedCheck(solver, fault));
    reporter.solutionFound();
    stopIfGoalMet();
  }

  private void round() {
    checkInbox();
    stopIfGoalMet();
    incumbent.publish(false);
  }

  private void stopIfGoalMet() {
    Termination goal = incumbent.goalMet();
    if (goal != null) {
      stop.raise(goal);
    }
  }

  private void checkInbox() {
    synchronized (reporter) {
      List<double[]> newestFirst = inbox.takeSolutions();
      for (int i = 0; i < newestFirst.size(); i++) {
        Optional<String> fault = incumbent.consider(newestFirst.get(i));
        lastFault = i == 0 ? fault.orElse(null) : lastFault;
        if (fault.isEmpty()) {
          break;
        }
        findings.failedCheck(solver, fault.get());
      }
      inbox.takeBounds().forEach(incumbent::raiseBound);
      if (incumbent.dropDisprovedBound()) {
        findings.warn(solver + " claimed a bound that a checked solution beats, so it was dropped");
      }
    }
  }

  private Termination search(Search search, Program program, Run.Care care) {
    Run run = new Run(options, care, incumbent.values(), stop, inbox);
    Outcome outcome = Searches.run(search, program, plan.objective(), run);
    boolean noOptimum =
        outcome.status() == Status.INFEASIBLE || outcome.status() == Status.NO_OPTIMUM;
    String fault;
    synchronized (reporter) {
      if (noOptimum) {
        // On the way to such a proof, solvers pass through points and bounds that mean nothing.
        inbox.takeSolutions();
        inbox.takeBounds();
      }
      checkInbox();
      if (outcome.status() == Status.COMPLETE && lastFault == null) {
        incumbent.closeGap();
        publishDuals(program, outcome);
      }
      incumbent.publish(true);
      fault = lastFault;
      lastFault = null;
    }
    if (noOptimum) {
      Diagnosis diagnosis = new Diagnosis(plan, trials, findings, jobStop, reporter.elapsed());
      Termination proved = diagnosis.of(program, outcome, incumbent.values() != null);
      return proved != null ? proved : again(care, Run.Care.PLAIN, diagnosis.objection());
    }
    Termination ending = ending();
    if (ending != null) {
      return ending;
    } else if (outcome.status() == Status.OUT_OF_MEMORY) {
      return Termination.MEMORY_LIMIT;
    } else if (fault != null) {
      return again(care, Run.Care.TIGHT, "its solution failed the check: " + fault);
    } else if (outcome.status() == Status.FAILED) {
      return again(care, Run.Care.PLAIN, outcome.detail());
    }
    return outcome.status() == Status.COMPLETE ? completeWithGap(care) : Termination.SEARCH_ENDED;
  }

  /** The solver is done, but what we have checked does not meet its bound. */
  private Termination completeWithGap(Run.Care care) {
    if (care == Run.Care.NORMAL || incumbent.values() == null) {
      return again(care, Run.Care.TIGHT, "it claimed an optimum that no checked solution reaches");
    }
    findings.warn(solver + " finished its search, but no checked solution reaches its bound");
    return Termination.SEARCH_ENDED;
  }

  private Termination again(Run.Care before, Run.Care care, String problem) {
    Termination stopped = jobStop.reason();
    if (stopped != null) {
      return stopped;
    }
    if (before != Run.Care.NORMAL) {
      return findings.fail(
          "%s went wrong twice, the second time because %s. Try another solver, or rescale the model"
              .formatted(solver, problem));
    }
    findings.warn(
        "%s ran again %s, because %s"
            .formatted(
                solver,
                care == Run.Care.TIGHT ? "with tighter tolerances" : "without presolve",
                problem));
    // An earlier stage's value may be reachable only within the tolerance.
    Program program = plan.program(care == Run.Care.PLAIN ? options.feasibilityTolerance() / 2 : 0);
    return search(backends.choose(program, plan.objective(), options).search(), program, care);
  }

  private @Nullable Termination ending() {
    Termination goal = incumbent.isOptimal() ? Termination.OPTIMAL : incumbent.goalMet();
    return goal != null ? goal : jobStop.reason();
  }

  private void publishDuals(Program program, Outcome outcome) {
    NamedObjective objective = plan.objective();
    if (plan.isLast()
        && incumbent.isOptimal()
        && Features.of(program, objective).isLinearProgram()) {
      // SCIP loses its duals in presolve. Those of any optimum fit every other optimum.
      double[] duals =
          outcome.duals() != null
              ? outcome.duals()
              : trials.solve(program, objective, jobStop).outcome().duals();
      if (duals != null) {
        incumbent.publishWith(Duals.of(program, (Linear) objective.formula(), duals));
      }
    }
  }
}
