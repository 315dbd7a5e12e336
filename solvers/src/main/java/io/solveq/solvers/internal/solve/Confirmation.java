package io.solveq.solvers.internal.solve;

import io.solveq.common.Proof;
import io.solveq.common.Termination;
import io.solveq.common.internal.pipe.Evidence;
import io.solveq.common.internal.pipe.StageResult;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.certificates.DualBound;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.choice.Choice;
import io.solveq.solvers.internal.proof.CertifiedSearch;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Puts what a solver has claimed to the test: by a certificate if it can, else by a second opinion.
 */
final class Confirmation {
  private static final double SECONDS_TO_SEARCH = 2;

  private final StageContext stage;
  private final Incumbent incumbent;
  private final StageBound bound;
  private final Effort effort;
  private final DualCertificates duals;
  private final @Nullable Team team;
  private final boolean convex;
  private String whyNoMore = "the search ended before it met its gap";

  Confirmation(StageContext stage, Choice first, @Nullable Team team) {
    this.team = team;
    this.stage = stage;
    this.incumbent = stage.incumbent();
    this.bound = stage.bound();
    this.effort = new Effort(stage, first, team != null);
    this.duals = new DualCertificates(stage, effort);
    this.convex = stage.features().isContinuous() && DualBound.applies(stage.objective());
  }

  CheckedRun.Role roleOfLead() {
    return convex ? CheckedRun.Role.LEAD_UNTIL_CERTIFIED : CheckedRun.Role.LEAD;
  }

  /**
   * Leaves the bound as well backed as it can be, or withdrawn. Returns the stage's end if it turns
   * out that there is no optimum. A {@code limited} solver has stopped because it was told to.
   */
  @Nullable StageResult test(
      CheckedRun lead, Outcome outcome, boolean limited, Diagnosis diagnosis) {
    boolean unfinished = stage.ending() == null && !limited;
    if (Formulas.isConstant(stage.objective().formula()) && incumbent.values() != null) {
      bound.certify(
          incumbent.objective(),
          0,
          true,
          "With nothing to optimize, any solution that passes the check is optimal.");
    }
    if (convex) {
      boolean atGap = outcome.status() == Outcome.Status.STOPPED && unfinished;
      duals.check(lead, outcome, atGap || outcome.status() == Outcome.Status.COMPLETE);
    }
    boolean suspect = convex || effort.risky || outcome.findsNoOptimum();
    boolean searchesFirst = suspect && (incumbent.meetsGap() ? !effort.never : unfinished);
    StageResult noOptimum = searchesFirst ? searchOurselves(diagnosis) : null;
    if (convex && noOptimum == null && duals.acceptsWordOf(lead)) {
      lead.claimLastBound(outcome);
    }
    if (noOptimum != null || !needsBacking()) {
      return noOptimum;
    }
    if (effort.never || convex || effort.trustsExactSolver()) {
      whyNoMore =
          effort.never
              ? "confirm is never"
              : convex
                  ? "no dual values passed the check, and no other solver reached it"
                  : "it solved a small model in exact arithmetic. For a second opinion, set confirm to always";
      return null;
    }
    SecondOpinions others = new SecondOpinions(stage, effort);
    whyNoMore = others.ask(lead.choice(), team);
    boolean searchesLast = !searchesFirst && (effort.tiny || others.isContested());
    return searchesLast && needsBacking() ? searchOurselves(diagnosis) : null;
  }

  /** Whether its numbers are risky, and its integers few enough for Solveq's own search. */
  boolean hasOwnSearch() {
    return !convex
        && effort.risky
        && CertifiedSearch.of(stage.program(), stage.objective(), stage.probes()).isPresent();
  }

  StageResult result(Termination ending) {
    duals.publish();
    return new StageResult(incumbent.objective(), ending, bound.evidence(whyNoMore));
  }

  private boolean needsBacking() {
    return incumbent.meetsGap() && bound.isOnlyClaimed();
  }

  /** Looks for a ray, and then goes through the whole numbers if there are few. */
  private @Nullable StageResult searchOurselves(Diagnosis diagnosis) {
    if (bound.certifiesOptimum()) {
      return null;
    }
    StageResult unbounded = diagnosis.byRay(incumbent.values());
    Optional<CertifiedSearch> search =
        CertifiedSearch.of(stage.program(), stage.objective(), stage.probes());
    if (unbounded != null || search.isEmpty()) {
      return unbounded;
    }
    double proved = search.get().run(incumbent, stage.stop().within(SECONDS_TO_SEARCH));
    bound.certify(proved, 0, false, CertifiedSearch.IN_WORDS);
    return stage.objective().sign() * proved == Programs.INFINITY
        ? diagnosis.infeasible(new Evidence(Proof.CERTIFIED, CertifiedSearch.IN_WORDS))
        : diagnosis.byRay(search.get().runaway());
  }
}
