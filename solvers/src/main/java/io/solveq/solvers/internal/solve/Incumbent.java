package io.solveq.solvers.internal.solve;

import static java.util.Objects.requireNonNull;

import io.solveq.common.ObjectiveSense;
import io.solveq.common.Proof;
import io.solveq.common.Termination;
import io.solveq.common.internal.Gaps;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Evidence;
import io.solveq.common.internal.pipe.Report;
import io.solveq.modeling.internal.check.Checker;
import io.solveq.modeling.internal.check.ProgramText;
import io.solveq.modeling.internal.check.Verdict;
import io.solveq.modeling.internal.program.Formula;
import io.solveq.solvers.internal.changes.Requirement;
import io.solveq.solvers.internal.job.BuiltJob;
import io.solveq.solvers.internal.proof.CertifiedSearch;
import io.solveq.solvers.internal.proof.ObjectiveNoise;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The best checked solution of a stage and its best bound, and what has been reported of them.
 * Objective, gap and termination come from here alone. It shares the reporter's lock.
 */
final class Incumbent implements CertifiedSearch.Best {
  /** A solution that leans on the tolerance must beat a bound by this many times more. */
  private static final double LEANING = 100;

  /** The first bounds are the big steps, and are not merged while a solve goes on. */
  static final int EARLY_BOUNDS = 16;

  private final StagePlan plan;
  private final Reporter reporter;
  private final ObjectiveSense sense;
  private final List<Requirement> requirements;
  private final SolveOptions options;
  private final Findings findings;
  private final BoundClaims claims;
  private final Set<String> disproved = new HashSet<>();

  private @Nullable Verdict best;
  private double objective = Double.NaN;
  private double bound = Double.NaN;

  /**
   * The best solution by the formula that solvers bound, which a slack helper keeps from the
   * measure.
   */
  private double formulaValue = Double.NaN;

  private double noise;

  private boolean bestIsReported = true;
  private double reportedBound = Double.NaN;
  private final Deque<Double> earlyBounds = new ArrayDeque<>();
  private int boundsSeen;
  private double boundReportedAt = Double.NEGATIVE_INFINITY;

  /** {@code knownBound} was proved, and reported, by an earlier attempt. */
  Incumbent(StagePlan plan, Reporter reporter, Findings findings, @Nullable Double knownBound) {
    this.findings = findings;
    this.claims = new BoundClaims(plan.sense());
    this.plan = plan;
    this.reporter = reporter;
    this.sense = plan.sense();
    this.options = plan.job().spec().options();
    this.requirements = new ArrayList<>(plan.job().changed().requirements());
    requirements.addAll(plan.holds());
    if (knownBound != null) {
      claims.add(BoundClaims.EARLIER_ATTEMPT, knownBound, true);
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
        Formula formula = plan.objective().formula();
        formulaValue = formula.evaluate(verdict.values());
        noise = ObjectiveNoise.ofClaim(job.program().columns(), formula, verdict.values());
        dropDisprovedBounds();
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

  @Override
  public void offer(double[] values) {
    consider(values);
  }

  /**
   * Only a solver that {@code leads} moves the bound. One that is {@code done} has closed its own
   * gap.
   */
  void claim(String solver, double claimed, boolean leads, boolean done) {
    synchronized (reporter) {
      if (Double.isFinite(claimed) && !disproved.contains(solver)) {
        claims.add(solver, done && isNear(claimed, noise) ? objective : claimed, leads);
        dropDisprovedBounds();
        raiseBound();
      }
    }
  }

  /** {@code error} is how far rounding can have moved the bound. */
  void certify(double proved, double error, String how) {
    synchronized (reporter) {
      if (Double.isFinite(proved)) {
        double own =
            best == null
                ? 0
                : ObjectiveNoise.ofCertificate(
                    plan.job().program().columns(), plan.objective().formula(), best.values());
        claims.certify(isNear(proved, error + own) ? objective : proved, how);
        raiseBound();
      }
    }
  }

  private boolean isNear(double other, double error) {
    return Math.abs(objective - other) <= Math.max(error, 1e-9 * Math.abs(objective));
  }

  private void raiseBound() {
    double strongest = claims.best() + 0.0;
    if (!Double.isNaN(strongest) && strongest != bound) {
      bound = strongest;
      if (boundsSeen++ < EARLY_BOUNDS) {
        earlyBounds.addLast(bound);
      }
    }
  }

  private boolean beats(double other) {
    double margin = 2 * Gaps.OPTIMAL * Math.abs(formulaValue) + noise;
    return best != null
        && sense.prefers(formulaValue, other)
        && Math.abs(formulaValue - other) > (best.maxViolation() > 1e-9 ? LEANING : 1) * margin;
  }

  private void dropDisprovedBounds() {
    for (String solver : claims.solversWhose(this::beats)) {
      String why =
          "%s claimed a bound that a checked solution of %s beats"
              .formatted(solver, ProgramText.number(objective));
      findings.warn(why + ", so the bound was withdrawn");
      disproved.add(solver);
      withdraw(List.of(solver), why);
    }
    if (beats(reportedBound)) {
      withdraw(List.of(), "a solution within the tolerance beats the exact bound");
    }
  }

  /** For when there is no optimum to bound. */
  void withdrawAll(String why) {
    synchronized (reporter) {
      withdraw(claims.solversWhose(any -> true), why);
    }
  }

  void withdraw(List<String> solvers, String why) {
    synchronized (reporter) {
      solvers.forEach(claims::drop);
      bound = claims.best();
      earlyBounds.clear();
      if (!Double.isNaN(reportedBound) && !reaches(shownBound(), reportedBound)
          || beats(reportedBound)) {
        reportedBound = Double.NaN;
        reporter.send(new Report.BoundWithdrawn(reporter.elapsed(), why));
      }
    }
  }

  /** A disproved solver is not heard again until it starts afresh. */
  void forgive(String solver) {
    synchronized (reporter) {
      disproved.remove(solver);
    }
  }

  boolean isDisproved(String solver) {
    synchronized (reporter) {
      return disproved.contains(solver);
    }
  }

  /** Whether a bound is as strong as the target, but for what counts as no gap. */
  private boolean reaches(double other, double target) {
    return sense.prefers(target, other)
        || Math.abs(target - other) <= Gaps.OPTIMAL * Math.abs(target);
  }

  private boolean backsTheBound(double other) {
    return reaches(other, isOptimal() ? objective : shownBound());
  }

  /** The solvers that have reached the stage's bound. */
  Set<String> backers() {
    synchronized (reporter) {
      return Set.copyOf(claims.solversWhose(this::backsTheBound));
    }
  }

  /** Null if there is no bound. */
  @Nullable Evidence evidence(String whyNoMore) {
    synchronized (reporter) {
      return Double.isNaN(bound) ? null : claims.evidence(this::backsTheBound, whyNoMore);
    }
  }

  boolean isCertifiedOptimal() {
    synchronized (reporter) {
      return best != null && reaches(claims.certified(), objective);
    }
  }

  boolean has(Proof least) {
    Evidence evidence = evidence("");
    return evidence != null && evidence.proof().compareTo(least) <= 0;
  }

  @Override
  public double @Nullable [] values() {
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
