package io.solveq.solvers.internal.solve;

import static java.util.Objects.requireNonNullElse;

import io.solveq.common.Termination;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Finder;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.StageResult;
import io.solveq.program.internal.OwnMethod;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Outcome.Status;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Choice;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Solves one stage: runs solvers until one's answer stands, and says what stands behind it. */
final class StageSolve {
  private final StageContext stage;
  private final Incumbent incumbent;
  private final PipeReporter reporter;
  private final SolveOptions options;
  private final Companion companion;
  private boolean hadTeam;
  private Setback setback = Setback.breakdown("");

  StageSolve(StageContext stage) {
    this.stage = stage;
    this.incumbent = stage.incumbent();
    this.reporter = stage.reporter();
    this.options = stage.options();
    this.companion = new Companion(stage);
  }

  StageResult run(@Nullable Start start, String modelVersion) {
    Optional<OwnMethod> own = stage.plan().job().ownMethod();
    try {
      return own.isPresent() ? byOwnMethod(own.get(), modelVersion, start) : bySolvers(start);
    } finally {
      reporter.eachRound(() -> {});
      incumbent.publish(true);
    }
  }

  /** Lets the method find one solution. */
  void preview(OwnMethod method, String version) {
    announce(method.name(), version);
    method.search().accept(new MethodHost(stage, method, null, MethodHost.Pace.untilSolved(stage)));
    incumbent.publish(true);
  }

  private StageResult byOwnMethod(OwnMethod method, String version, @Nullable Start start) {
    announce(method.name(), version);
    beginFrom(start);
    StageResult infeasible =
        incumbent.values() == null ? new Diagnosis(stage).withoutOwnCheck() : null;
    if (infeasible != null) {
      return infeasible;
    }
    MethodHost host = new MethodHost(stage, method, start, MethodHost.Pace.alone(stage));
    try {
      method.search().accept(host);
    } finally {
      host.close();
      reporter.send(new Report.Teamwork(false));
    }
    if (!stage.stop().isRaised()) {
      incumbent.noteFinishedSearch();
    }
    String why = host.whyAllOffersFailed();
    if (why != null
        && incumbent.values() == null
        && stage.stop().reason() != Termination.CANCELED) {
      return new StageResult(Double.NaN, stage.findings().fail(why), null);
    } else if (why != null) {
      stage.findings().warn(why);
    }
    return new StageResult(
        incumbent.objective(),
        requireNonNullElse(stage.ending(), Termination.SEARCH_ENDED),
        stage.bound().evidence("it is the model's own method"));
  }

  private StageResult bySolvers(@Nullable Start start) {
    SolverQueue queue = new SolverQueue(stage);
    SolverQueue.Entry entry = queue.first();
    announce(entry.choice().solver(), entry.choice().backend().version());
    Confirmation confirmation = new Confirmation(stage, entry.choice(), null);
    beginFrom(start);
    companion.begin(start);
    if (start != null
        && ((start.isPartial() && !companion.hasFound()) || incumbent.values() == null)
        && stage.ending() == null) {
      double[] repaired = Repair.ofStart(stage, start.values());
      if (repaired != null && incumbent.consider(repaired, Finder.START).isEmpty()) {
        reporter.log.line("The start led to a solution.");
        incumbent.publish(false);
      }
    }
    StageResult result;
    try {
      result = inTurn(entry, queue, confirmation);
    } finally {
      companion.dismiss(stage.stop().isRaised() && stage.ending() == stage.stop().reason());
    }
    return companion.hasFound()
        ? new StageResult(incumbent.objective(), result.termination(), result.evidence())
        : result;
  }

  private StageResult inTurn(
      SolverQueue.Entry first, SolverQueue queue, Confirmation confirmation) {
    SolverQueue.Entry entry = first;
    while (true) {
      double[] before = incumbent.values();
      StageResult result = take(entry, queue, confirmation);
      if (result != null) {
        return result;
      }
      String solver = entry.choice().solver();
      Optional<SolverQueue.Entry> next = queue.after(entry, setback, incumbent.values() != before);
      if (next.isEmpty()) {
        return confirmation.result(giveUp(solver));
      }
      entry = next.get();
      if (!entry.choice().solver().equals(solver)) {
        announce(entry.choice().solver(), entry.choice().backend().version());
      }
    }
  }

  private void announce(String solver, String version) {
    StagePlan plan = stage.plan();
    String objective = plan.objective().name();
    String which = "Stage %s of %s".formatted(plan.done().size() + 1, plan.job().stages().size());
    reporter.log.line(
        "%s: %s %s, with %s %s".formatted(which, plan.sense(), objective, solver, version));
    reporter.send(
        new Report.StageBegan(
            reporter.elapsed(), plan.done(), objective, plan.sense(), solver, version));
  }

  private void beginFrom(@Nullable Start start) {
    if (start != null) {
      incumbent
          .consider(
              start.isPartial() ? stage.plan().job().completed(start.values()) : start.values(),
              Finder.START)
          .ifPresent(fault -> reporter.log.line("The start is only a hint, since " + fault));
    }
    incumbent.publish(false);
    reporter.eachRound(() -> incumbent.publish(false));
  }

  /** One solver's turn. Null if the stage goes on, and then {@link #setback} says why. */
  private @Nullable StageResult take(
      SolverQueue.Entry entry, SolverQueue queue, Confirmation confirmation) {
    CheckedRun.Role role = confirmation.roleOfLead();
    Function<StopSignal, EndedRun> alone =
        stop -> {
          CheckedRun run =
              new CheckedRun(stage, entry.choice(), role, stop, queue::hasAnotherSolver);
          return new EndedRun(run, run.run(entry.care()));
        };
    if (hadTeam || !Sprint.leadsToTeam(stage)) {
      return judge(alone.apply(stage.stop()), confirmation);
    }
    EndedRun sprint = Sprint.run(stage, alone);
    boolean unfinished =
        sprint.outcome().status() == Status.STOPPED
            && !(incumbent.isOptimal() && sprint.run().endedUnasked(sprint.outcome()))
            && stage.ending() == null
            && !stage.bound().isDisproved(sprint.run().name());
    if (!unfinished) {
      return judge(sprint, confirmation);
    }
    // A solver that is slow on a small risky program has usually been misled.
    boolean suspect = !Double.isNaN(sprint.run().bound()) && confirmation.hasOwnSearch();
    StageResult result = suspect ? judge(sprint, confirmation) : null;
    result = result != null ? result : byTeam(entry.choice(), role);
    return result != null ? result : judge(alone.apply(stage.stop()), confirmation);
  }

  /** Null if every member has left without settling the stage. */
  private @Nullable StageResult byTeam(Choice lead, CheckedRun.Role role) {
    hadTeam = true;
    try (Team team = new Team(stage, lead, role, companion)) {
      Confirmation confirmation = new Confirmation(stage, lead, team);
      for (Optional<EndedRun> ended = team.next(); ended.isPresent(); ended = team.next()) {
        StageResult result = judge(ended.get(), confirmation);
        if (result != null) {
          return result;
        }
        team.after(ended.get(), setback);
      }
      Termination ending = stage.ending();
      return ending == null ? null : confirmation.result(ending);
    }
  }

  /** Tests what a run has claimed. Null if the stage goes on. */
  private @Nullable StageResult judge(EndedRun ended, Confirmation confirmation) {
    CheckedRun run = ended.run();
    Outcome outcome = ended.outcome();
    if (run.endedUnasked(outcome)) {
      incumbent.noteFinishedSearch();
    }
    boolean limited =
        outcome.status() == Status.STOPPED
            && (options.heuristicsOnly() || !options.solverParameters().isEmpty())
            && run.fault() == null
            && !stage.bound().isDisproved(run.name());
    Diagnosis diagnosis = new Diagnosis(stage);
    StageResult noOptimum = outcome.findsNoOptimum() ? diagnosis.of(run.solver(), outcome) : null;
    noOptimum = noOptimum != null ? noOptimum : confirmation.test(run, outcome, limited, diagnosis);
    if (noOptimum != null) {
      return noOptimum;
    }
    setback =
        outcome.findsNoOptimum()
            ? Setback.breakdown(diagnosis.objection())
            : Setback.of(stage, run, outcome);
    Termination ending = stage.ending();
    if (ending != null && setback.faulty() && !setback.imprecise()) {
      stage.findings().warn(run.name() + " did not give the answer, because " + setback.reason());
    }
    if (ending == null && (limited || outcome.status() == Status.OUT_OF_MEMORY)) {
      ending = limited ? Termination.SEARCH_ENDED : Termination.MEMORY_LIMIT;
    }
    return ending == null ? null : confirmation.result(ending);
  }

  private Termination giveUp(String solver) {
    if (!setback.faulty()) {
      stage.findings().warn("%s finished its search, but %s".formatted(solver, setback.reason()));
      return Termination.SEARCH_ENDED;
    }
    String why =
        options.solver().equals(SolveOptions.AUTO)
            ? "Every solver that takes this model went wrong; the last was %s, because %s"
            : "%s went wrong more than once, the last time because %s. With the solver auto, another takes over";
    return stage.findings().fail(why.formatted(solver, setback.reason()));
  }
}
