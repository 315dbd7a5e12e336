package io.solveq.solvers.internal.solve;

import static java.util.Objects.requireNonNull;

import io.solveq.common.ObjectiveSense;
import io.solveq.common.Termination;
import io.solveq.common.internal.Gaps;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Finder;
import io.solveq.common.internal.pipe.Report;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.check.Checker;
import io.solveq.program.internal.check.Verdict;
import io.solveq.program.internal.text.ProgramText;
import io.solveq.solvers.internal.changes.Requirement;
import io.solveq.solvers.internal.job.BuiltJob;
import io.solveq.solvers.internal.proof.CertifiedSearch;
import io.solveq.solvers.internal.proof.ObjectiveNoise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The best checked solution of a stage, and how near its bound is. Objective, gap and termination
 * come from here alone. It shares the reporter's lock.
 */
final class Incumbent implements CertifiedSearch.Best {
  /** A miss beyond this is more than rounding error. */
  private static final double LEANS = 1e-9;

  private static final double DUST = 1e-10;

  /** The best solution as the check left it, and its finder. */
  record Offer(Verdict verdict, Finder by) {
    double[] values() {
      return verdict.values();
    }
  }

  private final StagePlan plan;
  private final PipeReporter reporter;
  private final StageBound bound;
  private final ObjectiveSense sense;
  private final List<Requirement> requirements;
  private final SolveOptions options;

  /** Read without the lock, since a solver asks for it and must not wait. */
  private volatile @Nullable Offer best;

  private double objective = Double.NaN;
  private boolean bestIsReported = true;
  private volatile boolean searchHasFinished;

  Incumbent(StagePlan plan, PipeReporter reporter, StageBound bound) {
    this.plan = plan;
    this.reporter = reporter;
    this.bound = bound;
    this.sense = plan.sense();
    this.options = plan.job().spec().options();
    this.requirements = new ArrayList<>(plan.job().changed().requirements());
    requirements.addAll(plan.holds());
  }

  /** Checks the values and keeps them if they are the best. Returns what is wrong, if anything. */
  Optional<String> consider(double[] values, Finder by) {
    BuiltJob job = plan.job();
    if (values.length < job.program().columns().size()) {
      return Optional.of("it lacks values for some variables");
    }
    Verdict given = Checker.check(job.program(), values, job.tolerances(), 1);
    Optional<String> fault = faultOf(given);
    if (fault.isPresent()) {
      return fault;
    }
    Verdict verdict = withoutDust(given);
    double value = valueOf(verdict);
    synchronized (reporter) {
      Offer old = best;
      if (old == null || improves(value, verdict.maxViolation() - old.verdict().maxViolation())) {
        best = new Offer(verdict, by);
        objective = value;
        bestIsReported = false;
        Formula formula = plan.objective().formula();
        bound.holdAgainst(
            new StageBound.Best(
                value,
                formula.evaluate(verdict.values()),
                ObjectiveNoise.at(job.program().columns(), formula, verdict.values()),
                verdict.maxViolation() > LEANS));
      }
    }
    return Optional.empty();
  }

  private Optional<String> faultOf(Verdict verdict) {
    if (!verdict.feasible()) {
      return Optional.of(verdict.breaches().get(0).toString());
    }
    BuiltJob job = plan.job();
    for (Requirement requirement : requirements) {
      double miss = requirement.miss(job.program().columns(), verdict.values(), job.tolerances());
      if (miss != 0) {
        return Optional.of(
            "%s is off by %s when its objectives are computed from the decisions"
                .formatted(requirement.label().name(), ProgramText.number(miss)));
      }
    }
    double value = valueOf(verdict);
    return Double.isFinite(value)
        ? Optional.empty()
        : Optional.of("its objective is " + ProgramText.number(value));
  }

  private double valueOf(Verdict verdict) {
    return plan.objective().measure().applyAsDouble(verdict.values()) + 0.0;
  }

  /**
   * A solver's continuous values make up for its integers' last digits. With those rounded, 1.4e-12
   * is left where 0 fits exactly, and an objective of 100 would read 100.0000000000014.
   */
  private Verdict withoutDust(Verdict given) {
    if (given.maxViolation() == 0) {
      return given;
    }
    double[] whole =
        Arrays.stream(given.values())
            .map(each -> Math.abs(each - Math.rint(each)) <= DUST ? Math.rint(each) + 0.0 : each)
            .toArray();
    if (Arrays.equals(whole, given.values())) {
      return given;
    }
    Verdict swept = Checker.check(plan.job().program(), whole, plan.job().tolerances(), 1);
    if (swept.maxViolation() > 0 || faultOf(swept).isPresent()) {
      return given;
    }
    double before = valueOf(given);
    double after = valueOf(swept);
    return Math.abs(after - before) <= DUST * Math.abs(before) || sense.prefers(after, before)
        ? new Verdict(swept.values(), List.of(), 0, 0, given.maxIntegralityViolation())
        : given;
  }

  /**
   * A gain in the last digits is the same solution, summed in another order. Nor does a tiny gain
   * count if it was bought by leaning further on the tolerance.
   */
  private boolean improves(double value, double extraViolation) {
    double bought = Math.min(1e4 * extraViolation, 1e-7 * Math.abs(objective));
    return sense.prefers(value, objective)
        && Math.abs(value - objective) > Math.max(bought, 64 * Math.ulp(objective));
  }

  @Override
  public void offer(double[] values) {
    consider(values, Finder.SOLVEQ);
  }

  @Override
  public double @Nullable [] values() {
    Offer newest = best;
    return newest == null ? null : newest.values();
  }

  @Nullable Offer offer() {
    return best;
  }

  double objective() {
    synchronized (reporter) {
      return objective;
    }
  }

  /** The goal of the options that is met, if one is. */
  @Nullable Termination goalMet() {
    synchronized (reporter) {
      double gap = Math.abs(objective - bound.shown());
      Double limit = options.objectiveLimit();
      if (gap <= options.absoluteGap() || relativeGap() <= options.relativeGap()) {
        return isOptimal() ? Termination.OPTIMAL : Termination.GAP_LIMIT;
      }
      boolean goodEnough =
          best != null && limit != null && plan.isLast() && !sense.prefers(limit, objective);
      return goodEnough ? Termination.OBJECTIVE_LIMIT : null;
    }
  }

  /** A search has gone as far as it can, so a gap that counts as none is all that is left. */
  void noteFinishedSearch() {
    searchHasFinished = true;
  }

  /**
   * As {@link #goalMet}, but optimal comes first. A job may ask for less of a gap than counts as
   * optimal, since a millionth of a large objective can be much, and then its search must finish.
   */
  @Nullable Termination ending() {
    boolean settled = isOptimal() && (searchHasFinished || bound.certifiesOptimum());
    return settled ? Termination.OPTIMAL : goalMet();
  }

  /** Whether the solution and the bound are as close as the options ask. */
  boolean meetsGap() {
    Termination goal = goalMet();
    return isOptimal() || goal == Termination.GAP_LIMIT;
  }

  boolean isOptimal() {
    synchronized (reporter) {
      return relativeGap() <= Gaps.OPTIMAL;
    }
  }

  private double relativeGap() {
    return requireNonNull(Gaps.relative(objective, bound.shown()));
  }

  /** Reports what is new. */
  void publish(boolean last) {
    synchronized (reporter) {
      double now = reporter.elapsed();
      boolean improved = !bestIsReported;
      if (improved) {
        String by = requireNonNull(best).by().name();
        reporter.log.line("Solution " + ProgramText.number(objective) + " from " + by);
        report(now, null);
      }
      bound.publish(now, improved, last);
    }
  }

  /** Reports the best solution, for the first time or again, with its duals. */
  void publishWith(Duals duals) {
    synchronized (reporter) {
      report(reporter.elapsed(), duals);
    }
  }

  private void report(double time, @Nullable Duals duals) {
    Offer found = requireNonNull(best);
    bestIsReported = true;
    Answer answer = Answers.of(plan.job(), found.verdict(), objective, duals);
    reporter.send(new Report.Found(time, answer, found.by()));
  }
}
