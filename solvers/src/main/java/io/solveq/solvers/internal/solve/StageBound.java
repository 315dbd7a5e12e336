package io.solveq.solvers.internal.solve;

import io.solveq.common.ObjectiveSense;
import io.solveq.common.Proof;
import io.solveq.common.internal.Gaps;
import io.solveq.common.internal.pipe.Evidence;
import io.solveq.common.internal.pipe.Report;
import io.solveq.program.internal.text.ProgramText;
import io.solveq.solvers.internal.proof.ObjectiveNoise;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A stage's bound, and what has been reported of it. A checked solution beats any claim, and that
 * is the one way in which the bound gets worse. It shares the reporter's lock.
 */
final class StageBound {
  /** The first bounds are the big steps, and are not merged while a solve goes on. */
  static final int EARLY_BOUNDS = 16;

  /** A solution that leans on the tolerance must beat a bound by this many times more. */
  private static final double LEANING = 100;

  /** A bound and an objective that are relatively this near count as the same number. */
  private static final double SAME = 1e-9;

  /**
   * The best solution. Solvers bound its {@code formula}, which a slack helper can keep from its
   * {@code objective}.
   */
  record Best(double objective, double formula, ObjectiveNoise noise, boolean leans) {
    static final Best NONE = new Best(Double.NaN, Double.NaN, new ObjectiveNoise(0, 0), false);
  }

  private record Step(double bound, String by) {}

  private final ObjectiveSense sense;
  private final PipeReporter reporter;
  private final SolveFindings findings;
  private final BoundClaims claims;
  private final Set<String> disproved = new HashSet<>();
  private final Deque<Step> early = new ArrayDeque<>();
  private Best best = Best.NONE;
  private double bound = Double.NaN;
  private double relativeGap;
  private double absoluteGap;
  private int boundsSeen;
  private double reported = Double.NaN;
  private double reportedAt = Double.NEGATIVE_INFINITY;

  /** {@code known} was reported by an earlier attempt. */
  StageBound(
      ObjectiveSense sense, PipeReporter reporter, SolveFindings findings, @Nullable Double known) {
    this.sense = sense;
    this.reporter = reporter;
    this.findings = findings;
    this.claims = new BoundClaims(sense);
    if (known != null) {
      claims.add(BoundClaims.EARLIER_ATTEMPT, known, true);
      bound = known;
      reported = known;
    }
  }

  /**
   * Only a solver that {@code leads} moves the bound. One that is {@code done} has closed its own
   * gap.
   */
  void claim(String solver, double claimed, boolean leads, boolean done) {
    synchronized (reporter) {
      if (Double.isFinite(claimed) && !disproved.contains(solver)) {
        claims.add(solver, done ? snapped(claimed, best.noise().inClaim()) : claimed, leads);
        dropDisproved();
        raise();
      }
    }
  }

  /**
   * {@code error} is how far rounding can have moved the bound. A {@code strict} one allows no
   * more.
   */
  void certify(double proved, double error, boolean strict, String how) {
    synchronized (reporter) {
      if (Double.isFinite(proved)) {
        claims.certify(snapped(proved, error + (strict ? 0 : best.noise().inCertificate())), how);
        dropDisproved();
        raise();
      }
    }
  }

  private double snapped(double other, double error) {
    double objective = best.objective();
    return Math.abs(objective - other) <= Math.max(error, SAME * Math.abs(objective))
        ? objective
        : other;
  }

  private void raise() {
    double strongest = claims.best() + 0.0;
    if (!Double.isNaN(strongest) && strongest != bound) {
      bound = strongest;
      if (boundsSeen++ < EARLY_BOUNDS) {
        early.addLast(new Step(bound, claims.bestBy()));
      }
    }
  }

  void holdAgainst(Best better) {
    best = better;
    dropDisproved();
  }

  private boolean isBeaten(double other) {
    double margin = 2 * Gaps.OPTIMAL * Math.abs(best.formula()) + best.noise().inClaim();
    return sense.prefers(best.formula(), other)
        && Math.abs(best.formula() - other) > (best.leans() ? LEANING : 1) * margin;
  }

  private void dropDisproved() {
    for (String solver : claims.solversWhose(this::isBeaten)) {
      String why =
          "%s claimed a bound that a checked solution of %s beats"
              .formatted(solver, ProgramText.number(best.objective()));
      findings.warn(why + ", so the bound was withdrawn");
      disproved.add(solver);
      withdraw(List.of(solver), why);
    }
    // Only a solution that leans on the tolerance can rightly beat a bound on the exact optimum.
    if (!best.leans() && isBeaten(claims.certified())) {
      claims.dropCertificate();
      withdraw(
          List.of(), "a checked solution beats it, so rounding must have spoiled its certificate");
    }
    if (passes(reported, best.objective())) {
      withdraw(List.of(), "a checked solution beats it, by no more than the tolerances explain");
    }
  }

  private boolean passes(double other, double target) {
    return sense.prefers(target, other) && Math.abs(target - other) > SAME * Math.abs(target);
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
      early.clear();
      if (!Double.isNaN(reported) && (Double.isNaN(shown()) || passes(reported, shown()))) {
        reported = Double.NaN;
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

  /** It never passes the best solution. NaN if there is none. */
  double shown() {
    return sense.prefers(best.objective(), bound) ? best.objective() : bound;
  }

  /** Whether a bound is as strong as the target, but for what counts as no gap. */
  private boolean reaches(double other, double target) {
    return sense.prefers(target, other)
        || Math.abs(target - other) <= Gaps.OPTIMAL * Math.abs(target);
  }

  private boolean backsIt(double other) {
    return reaches(other, reaches(bound, best.objective()) ? best.objective() : bound);
  }

  /** Whether a solver besides the lead has found the best solution to be optimal. */
  boolean isSecondedAtOptimum(String lead) {
    synchronized (reporter) {
      return claims.backEndsWhose(other -> reaches(other, best.objective())).stream()
          .anyMatch(solver -> !solver.equals(lead));
    }
  }

  /** The back ends that have reached it. */
  Set<String> backers() {
    synchronized (reporter) {
      return Set.copyOf(claims.backEndsWhose(this::backsIt));
    }
  }

  /** Null if there is no bound. */
  @Nullable Evidence evidence(String whyNoMore) {
    synchronized (reporter) {
      if (Double.isNaN(bound)) {
        return null;
      }
      Evidence ofBound = claims.evidence(this::backsIt, whyNoMore);
      // To be called optimal takes more than the job's gap, so that needs the bound itself.
      boolean byGap = ofBound.proof() == Proof.CLAIMED && !reaches(bound, best.objective());
      return byGap ? claims.evidenceOfGap(this::closesGap).orElse(ofBound) : ofBound;
    }
  }

  /** From now on, two back ends that each close these gaps confirm the ending. */
  void confirmAtGaps(double relative, double absolute) {
    synchronized (reporter) {
      relativeGap = relative;
      absoluteGap = absolute;
    }
  }

  private boolean closesGap(double other) {
    double objective = best.objective();
    return Math.abs(objective - other) <= Math.max(absoluteGap, relativeGap * Math.abs(objective));
  }

  boolean isOnlyClaimed() {
    Evidence evidence = evidence("");
    return evidence != null && evidence.proof() == Proof.CLAIMED;
  }

  boolean certifiesOptimum() {
    synchronized (reporter) {
      return reaches(claims.certified(), best.objective());
    }
  }

  /** In a long solve it is reported ever less often, unless that is {@code urgent}. */
  void publish(double now, boolean urgent, boolean last) {
    boolean due = urgent || last || now - reportedAt >= Math.max(0.1, now / 100);
    if (!last) {
      early.stream()
          .filter(step -> !sense.prefers(best.objective(), step.bound()))
          .forEach(step -> reportIfBetter(step.bound(), step.by(), now));
    }
    early.clear();
    if (due) {
      reportIfBetter(shown(), claims.bestBy(), now);
    }
  }

  private void reportIfBetter(double shown, String by, double now) {
    if (!Double.isNaN(shown) && (Double.isNaN(reported) || sense.prefers(reported, shown))) {
      reported = shown;
      reportedAt = now;
      reporter.log.line("Bound " + ProgramText.number(shown) + " from " + by);
      reporter.send(new Report.Bound(now, shown, by));
    }
  }
}
