package io.solveq.solvers.internal.solve;

import io.solveq.common.Proof;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Evidence;
import io.solveq.common.internal.pipe.StageResult;
import io.solveq.solvers.internal.algebra.Programs;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Choice;
import io.solveq.solvers.internal.choice.Trials;
import io.solveq.solvers.internal.conditioning.Risks;
import io.solveq.solvers.internal.proof.CertifiedSearch;
import io.solveq.solvers.internal.proof.DualBound;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Backs a stage's bound with a certificate or a second opinion, as far as {@code confirm} pays for.
 */
final class Confirmation {
  /** Up to this many variables and nonzeros, a second solver is done in a moment. */
  private static final int TINY = 200;

  private static final double SECONDS_IF_TINY = 1;
  private static final double SECONDS_IF_PLAIN = 0.05;
  private static final double SHARE_IF_PLAIN = 0.08;
  private static final double SECONDS_IF_RISKY = 2;
  private static final double SHARE_IF_RISKY = 0.5;
  private static final double SECONDS_TO_SEARCH = 2;

  /** Up to this size, an exact solver's word is enough by default. */
  private static final int SMALL = 20_000;

  private static final String BY_DUALS = "Solveq checked dual values that prove the bound.";

  private final StageContext stage;
  private final Incumbent incumbent;
  private final Features features;
  private final boolean convex;
  private final boolean risky;
  private final boolean trustsExactSolver;
  private final String setting;
  private final double began;
  private double @Nullable [] duals;
  private String whyNoMore = "the search ended before it met its gap";

  Confirmation(StageContext stage, Choice lead) {
    this.stage = stage;
    this.incumbent = stage.incumbent();
    this.features = Features.of(stage.program(), stage.objective());
    this.convex = features.isContinuous() && DualBound.applies(stage.objective());
    this.setting = stage.options().confirm();
    this.began = stage.reporter().elapsed();
    boolean exact = lead.search().isExact();
    Risks risks = exact ? null : Risks.of(stage.program(), stage.objective());
    this.risky = risks != null && (risks.any() || !lead.backend().needsConditioning());
    this.trustsExactSolver = exact && features.size() <= SMALL;
    if (risks != null) {
      risks.warnings().forEach(stage.findings()::warn);
    }
  }

  boolean isConvex() {
    return convex;
  }

  boolean isWanted() {
    return !setting.equals(SolveOptions.NEVER);
  }

  boolean isRisky() {
    return risky;
  }

  /** Those of a linear program, once it is solved. */
  double @Nullable [] duals() {
    return features.isLinearProgram() ? duals : null;
  }

  String whyNoMore() {
    return whyNoMore;
  }

  /** Checks the lead's own duals, and if it has finished but they fall short, other solvers'. */
  void byDuals(Turn lead, Outcome outcome, boolean finished) {
    weigh(lead.point(), outcome.duals());
    if (incumbent.isCertifiedOptimal() || !finished) {
      return;
    }
    // SCIP loses its duals in presolve. Those of any optimum fit every other optimum.
    boolean lacksDuals = outcome.duals() == null && features.isLinearProgram();
    stage
        .trials()
        .results(stage.program(), stage.objective(), lacksDuals ? stage.stop() : budget(true))
        .anyMatch(this::settles);
  }

  private boolean settles(Trials.Result result) {
    double[] point = result.point();
    if (point != null) {
      incumbent.offer(point);
    }
    weigh(point, result.outcome().duals());
    if (result.solution() != null && result.outcome().status() == Outcome.Status.COMPLETE) {
      incumbent.claim(
          result.solver(), stage.objective().formula().evaluate(result.solution()), false, true);
    }
    return incumbent.isCertifiedOptimal() || (!isWanted() && duals != null);
  }

  private void weigh(double @Nullable [] point, double @Nullable [] suggested) {
    if (point != null && suggested != null) {
      DualBound.Result proved = DualBound.of(stage.program(), stage.objective(), point, suggested);
      incumbent.certify(proved.bound(), proved.noise(), BY_DUALS);
      duals = duals == null || incumbent.isCertifiedOptimal() ? proved.duals() : duals;
    }
  }

  /**
   * Where solvers cannot be trusted, our own code looks for a ray, and then searches. Returns the
   * stage's end if that shows that there is no optimum.
   */
  @Nullable StageResult byOwnSearch(Diagnosis diagnosis) {
    StageResult unbounded = diagnosis.byRay(incumbent.values());
    Optional<CertifiedSearch> search =
        CertifiedSearch.of(stage.program(), stage.objective(), stage.trials());
    if (unbounded != null || search.isEmpty()) {
      return unbounded;
    }
    double bound = search.get().run(incumbent, stage.stop().within(SECONDS_TO_SEARCH));
    incumbent.certify(bound, 0, CertifiedSearch.IN_WORDS);
    return Programs.sign(stage.objective()) * bound == Programs.INFINITY
        ? diagnosis.infeasible(new Evidence(Proof.CERTIFIED, CertifiedSearch.IN_WORDS))
        : diagnosis.byRay(search.get().runaway());
  }

  /** Whether a claim that no second solver has backed is cheap enough to search after all. */
  boolean isWorthSearching() {
    return isWanted() && !risky && !trustsExactSolver && !convex && features.size() <= TINY;
  }

  /** Other solvers start from the best solution, and run until their own bound is the stage's. */
  void bySecondOpinion(Choice lead) {
    boolean always = setting.equals(SolveOptions.ALWAYS);
    if (!isWanted()) {
      whyNoMore = "confirm is never";
    } else if (convex) {
      whyNoMore = "no dual values passed the check, and no other solver reached it";
    } else if (trustsExactSolver && !always) {
      whyNoMore =
          "it solved a small model in exact arithmetic. For a second opinion, set confirm to always";
    } else if (others().findFirst().map(choice -> choice.search().solverVersion()).isPresent()) {
      // Asking for its version has loaded the solver's library, which is not to count.
      StopSignal stop = budget(risky);
      Stream.of(Run.Care.NORMAL, Run.Care.TIGHT)
          .anyMatch(care -> others().anyMatch(choice -> settles(choice, care, stop)));
      whyNoMore =
          !stop.isRaised()
              ? "no other solver reached it"
              : "no other solver reached it in the time that it had"
                  + (always ? "" : ". To wait for one, set confirm to always");
    } else {
      whyNoMore = "no other solver takes this model";
      if (always || risky) {
        new Turn(stage, lead, Turn.Role.SECOND_OPINION, budget(risky), () -> true)
            .run(Run.Care.PLAIN);
      }
    }
  }

  private Stream<Choice> others() {
    return stage
        .solvers()
        .others(stage.program(), stage.objective(), stage.trials().options(), incumbent.backers());
  }

  private boolean settles(Choice choice, Run.Care care, StopSignal stop) {
    stage.reporter().log.line("Asking " + choice.solver() + " for a second opinion.");
    new Turn(stage, choice, Turn.Role.SECOND_OPINION, stop, () -> true).run(care);
    return stop.isRaised() || !incumbent.meetsGap() || incumbent.has(Proof.CONFIRMED);
  }

  private StopSignal budget(boolean suspect) {
    double spent = stage.reporter().elapsed() - began;
    double seconds =
        switch (setting) {
          case SolveOptions.NEVER -> 0;
          case SolveOptions.ALWAYS -> Double.POSITIVE_INFINITY;
          default ->
              suspect
                  ? SECONDS_IF_RISKY + SHARE_IF_RISKY * spent
                  : (features.size() <= TINY ? SECONDS_IF_TINY : SECONDS_IF_PLAIN)
                      + SHARE_IF_PLAIN * spent;
        };
    // Later stages need time too.
    return stage
        .stop()
        .within(Math.min(seconds, stage.stop().secondsLeft() / (stage.plan().isLast() ? 1 : 2)));
  }
}
