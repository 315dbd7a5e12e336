package io.solveq.solvers.internal.choice;

import static java.util.Objects.requireNonNull;

import io.solveq.common.Termination;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.check.Breach;
import io.solveq.program.internal.check.Candidate;
import io.solveq.program.internal.check.Checker;
import io.solveq.program.internal.check.Tolerances;
import io.solveq.program.internal.check.Verdict;
import io.solveq.program.internal.rules.AuthorsRule;
import io.solveq.program.internal.rules.Rule;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.PreparedSearch;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.SearchListener;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.backend.Unsupported;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Gives any solver lazy constraints: it solves without them, and again with those that its
 * solutions broke. Each round solves a relaxation, so its bounds and its infeasibility hold for the
 * whole.
 */
final class LazyRounds implements SearchListener {
  /** A round that has been shown wrong is cut off after so long, and the next such one later. */
  private static final double FIRST_PATIENCE_SECONDS = 2;

  /** Stands for the rounds, each of which is prepared in its turn. */
  record Prepared(boolean isExact) implements PreparedSearch {
    @Override
    public Outcome run(Run run) {
      throw new IllegalStateException("Lazy constraints are solved in rounds");
    }
  }

  private final Choice whole;
  private final Run run;

  // A solver calls back from its own threads.
  private StopSignal round;
  private StopSignal patience;
  private double @Nullable [] best;
  private int cutsInRound;
  private boolean lastWasRejected;
  private @Nullable RuntimeException failure;

  LazyRounds(Choice whole, Run run) {
    this.whole = whole;
    this.run = run;
    this.round = run.stop();
    this.patience = run.stop();
    this.best = run.start();
  }

  Outcome run(BiFunction<Choice, Run, Outcome> solver) {
    for (double seconds = FIRST_PATIENCE_SECONDS; ; ) {
      Choice relaxed;
      try {
        relaxed =
            Choice.of(whole.backend(), AuthorsRule.writtenOut(whole.program()), whole.objective());
      } catch (Unsupported e) {
        return Outcome.failed("it cannot take a lazy constraint: " + e.getMessage());
      }
      Outcome outcome = solver.apply(relaxed, begin(seconds));
      if (outcome.status() == Outcome.Status.NO_OPTIMUM) {
        return infeasibleOrFailed(relaxed, solver);
      }
      synchronized (this) {
        if (failure != null) {
          throw failure;
        }
        boolean cutOff = round.isRaised();
        boolean ranOut =
            outcome.status() == Outcome.Status.COMPLETE
                || outcome.status() == Outcome.Status.STOPPED;
        if (run.stop().isRaised() && ranOut) {
          return Outcome.of(Outcome.Status.STOPPED);
        } else if (!ranOut || !(cutOff || lastWasRejected)) {
          return new Outcome(outcome.status(), null, outcome.detail());
        }
        log("Solving again, with " + cutsInRound + " more lazy constraints.\n");
        seconds *= cutOff ? 2 : 1;
      }
    }
  }

  /** That a relaxation is unbounded says nothing of the whole. */
  private Outcome infeasibleOrFailed(Choice relaxed, BiFunction<Choice, Run, Outcome> solver) {
    Choice anyPoint = Choice.of(whole.backend(), relaxed.program(), Programs.FEASIBILITY);
    Outcome outcome = solver.apply(anyPoint, run.with(run.stop(), values -> {}));
    return outcome.findsNoOptimum() || run.stop().isRaised()
        ? Outcome.of(outcome.findsNoOptimum() ? Outcome.Status.INFEASIBLE : Outcome.Status.STOPPED)
        : Outcome.failed(
            "without its lazy constraints the formulation is unbounded. Give its variables bounds");
  }

  private synchronized Run begin(double seconds) {
    round = run.stop().within(Double.POSITIVE_INFINITY);
    patience = round.within(seconds);
    cutsInRound = 0;
    lastWasRejected = false;
    return new Run(
        run.options(),
        run.care(),
        run.emphasis(),
        best,
        round,
        this,
        run.relativeGap(),
        run.absoluteGap());
  }

  /** One that fails for another reason is passed on, to be repaired. */
  @Override
  public synchronized void solution(double[] values) {
    try {
      Tolerances tolerances = Run.tolerances(run.options());
      Verdict verdict = Checker.check(whole.program(), values, tolerances, 1);
      Rule broken =
          verdict.feasible() || verdict.breaches().get(0).kind() != Breach.Kind.RULE
              ? null
              : whole.program().rules().get(verdict.breaches().get(0).index()).rule();
      lastWasRejected =
          broken instanceof AuthorsRule own
              && addCuts(
                  own, new Candidate(whole.program().columns(), verdict.values(), tolerances));
      if (!lastWasRejected) {
        best = verdict.feasible() && improves(verdict.values()) ? verdict.values() : best;
        run.progress().solution(values);
      }
      cutOffIfLate();
    } catch (RuntimeException e) {
      failure = e;
      round.raise(Termination.ERROR);
    }
  }

  /** False if it objects only with what the solver has been given, and has missed by rounding. */
  private boolean addCuts(AuthorsRule rule, Candidate candidate) {
    List<Rule> cuts = requireNonNull(rule.cuts());
    List<Rule> given = List.copyOf(cuts);
    if (cutsInRound == 0
        && given.stream().anyMatch(cut -> !candidate.tolerances().allow(cut.miss(candidate)))) {
      return false;
    }
    for (AuthorsRule.Objection objection : rule.review().apply(candidate)) {
      cuts.add(requireNonNull(objection.cut()));
      cutsInRound++;
    }
    return true;
  }

  private boolean improves(double[] values) {
    NamedObjective goal = whole.objective();
    return best == null
        || goal.sign() * goal.formula().evaluate(values)
            < goal.sign() * goal.formula().evaluate(best);
  }

  private synchronized void cutOffIfLate() {
    if (lastWasRejected && patience.isRaised()) {
      round.raise(Termination.SEARCH_ENDED);
    }
  }

  @Override
  public void bound(double bound) {
    run.progress().bound(bound);
    cutOffIfLate();
  }

  @Override
  public double @Nullable [] offered() {
    return run.progress().offered();
  }

  @Override
  public boolean wantsLog() {
    return run.progress().wantsLog();
  }

  @Override
  public void log(String text) {
    run.progress().log(text);
  }
}
