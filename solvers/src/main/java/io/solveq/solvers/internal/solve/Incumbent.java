package io.solveq.solvers.internal.solve;

import static java.util.Objects.requireNonNull;

import io.solveq.common.ObjectiveSense;
import io.solveq.common.Termination;
import io.solveq.common.internal.Gaps;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Report;
import io.solveq.modeling.internal.check.Checker;
import io.solveq.modeling.internal.check.ProgramText;
import io.solveq.modeling.internal.check.Verdict;
import io.solveq.solvers.internal.changes.Requirement;
import io.solveq.solvers.internal.job.BuiltJob;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The best checked solution of a stage and its best bound, and what has been reported of them.
 * Objective, gap and termination come from here alone. It shares the reporter's lock.
 */
final class Incumbent {
  /** A relative difference that no tolerance accounts for. */
  private static final double CLEARLY = 1e-4;

  /** The first bounds are the big steps, and are not merged while a solve goes on. */
  static final int EARLY_BOUNDS = 16;

  private final StagePlan plan;
  private final Reporter reporter;
  private final ObjectiveSense sense;
  private final List<Requirement> requirements;
  private final SolveOptions options;

  private @Nullable Verdict best;
  private double objective = Double.NaN;
  private double bound = Double.NaN;
  private boolean bestIsReported = true;
  private double reportedBound = Double.NaN;
  private final Deque<Double> earlyBounds = new ArrayDeque<>();
  private int boundsSeen;
  private double boundReportedAt = Double.NEGATIVE_INFINITY;

  /** {@code knownBound} was proved, and reported, by an earlier attempt. */
  Incumbent(StagePlan plan, Reporter reporter, @Nullable Double knownBound) {
    this.plan = plan;
    this.reporter = reporter;
    this.sense = plan.sense();
    this.options = plan.job().spec().options();
    this.requirements = new ArrayList<>(plan.job().changed().requirements());
    requirements.addAll(plan.holds());
    if (knownBound != null) {
      bound = knownBound;
      reportedBound = knownBound;
    }
  }

  /** Checks the values and keeps them if they are the best. Returns what is wrong, if anything. */
  Optional<String> consider(double[] values) {
    BuiltJob job = plan.job();
    if (values.length < job.program().columns().size()) {
      return Optional.of("it lacks values for some variables");
    }
    Verdict verdict = Checker.check(job.program(), values, job.tolerances(), 1);
    if (!verdict.feasible()) {
      return Optional.of(verdict.breaches().get(0).toString());
    }
    for (Requirement requirement : requirements) {
      double miss = requirement.miss(job.program().columns(), verdict.values(), job.tolerances());
      if (miss != 0) {
        return Optional.of(
            "%s is off by %s when its objectives are computed from the decisions"
                .formatted(requirement.label().name(), ProgramText.number(miss)));
      }
    }
    double value = plan.objective().measure().applyAsDouble(verdict.values()) + 0.0;
    if (!Double.isFinite(value)) {
      return Optional.of("its objective is " + ProgramText.number(value));
    }
    synchronized (reporter) {
      if (best == null || improves(value, verdict.maxViolation() - best.maxViolation())) {
        best = verdict;
        objective = value;
        bestIsReported = false;
      }
    }
    return Optional.empty();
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

  void raiseBound(double proved) {
    synchronized (reporter) {
      if (Double.isFinite(proved) && (Double.isNaN(bound) || sense.prefers(bound, proved))) {
        bound = proved + 0.0;
        if (boundsSeen++ < EARLY_BOUNDS) {
          earlyBounds.addLast(bound);
        }
      }
    }
  }

  /** Forgets a bound that the best solution clearly beats, and says whether it did. */
  boolean dropDisprovedBound() {
    synchronized (reporter) {
      if (best == null || !sense.prefers(objective, bound)) {
        return false;
      }
      // The solver's bound is on the formula, which a pinned helper can keep from the measure.
      double value = plan.objective().formula().evaluate(best.values());
      boolean disproved =
          sense.prefers(value, bound)
              && Math.abs(value - bound) > CLEARLY * Math.max(1, Math.abs(value));
      bound = disproved ? Double.NaN : bound;
      return disproved;
    }
  }

  /** After a complete search, a gap within the solver's tolerance is only noise. */
  void closeGap() {
    synchronized (reporter) {
      double noise = Math.min(options.feasibilityTolerance(), Gaps.OPTIMAL);
      if (Math.abs(objective - bound) <= Math.max(noise, 1e-9 * Math.abs(objective))) {
        bound = objective;
      }
    }
  }

  double @Nullable [] values() {
    synchronized (reporter) {
      return best == null ? null : best.values();
    }
  }

  double objective() {
    synchronized (reporter) {
      return objective;
    }
  }

  private double shownBound() {
    return sense.prefers(objective, bound) ? objective : bound;
  }

  /** The goal of the options that is met, if one is. */
  @Nullable Termination goalMet() {
    synchronized (reporter) {
      double gap = Math.abs(objective - shownBound());
      Double limit = options.objectiveLimit();
      if (gap <= options.absoluteGap() || relativeGap() <= options.relativeGap()) {
        return isOptimal() ? Termination.OPTIMAL : Termination.GAP_LIMIT;
      }
      boolean goodEnough =
          best != null && limit != null && plan.isLast() && !sense.prefers(limit, objective);
      return goodEnough ? Termination.OBJECTIVE_LIMIT : null;
    }
  }

  boolean isOptimal() {
    synchronized (reporter) {
      return relativeGap() <= Gaps.OPTIMAL;
    }
  }

  private double relativeGap() {
    return requireNonNull(Gaps.relative(objective, shownBound()));
  }

  /** Reports what is new. In a long solve the bound is reported ever less often, until the end. */
  void publish(boolean last) {
    synchronized (reporter) {
      double now = reporter.elapsed();
      boolean due = last || !bestIsReported || now - boundReportedAt >= Math.max(0.1, now / 100);
      if (best != null && !bestIsReported) {
        bestIsReported = true;
        reporter.send(new Report.Found(now, Answers.of(plan.job(), best, objective, null)));
      }
      if (!last) {
        earlyBounds.stream()
            .filter(early -> !sense.prefers(objective, early))
            .forEach(early -> reportIfBetter(early, now));
      }
      earlyBounds.clear();
      if (due) {
        reportIfBetter(shownBound(), now);
      }
    }
  }

  private void reportIfBetter(double shown, double now) {
    if (!Double.isNaN(shown)
        && (Double.isNaN(reportedBound) || sense.prefers(reportedBound, shown))) {
      reportedBound = shown;
      boundReportedAt = now;
      reporter.send(new Report.Bound(now, shown));
    }
  }

  /** Reports the best solution, for the first time or again, with its duals. */
  void publishWith(Duals duals) {
    synchronized (reporter) {
      bestIsReported = true;
      Answer answer = Answers.of(plan.job(), requireNonNull(best), objective, duals);
      reporter.send(new Report.Found(reporter.elapsed(), answer));
    }
  }
}
