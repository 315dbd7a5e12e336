package io.solveq.solvers.internal.solve;

import io.solveq.common.internal.pipe.Finder;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.certificates.DualBound;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Probes;
import io.solveq.solvers.internal.proof.ObjectiveNoise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Certifies the bound of a linear or convex quadratic program from solvers' duals. */
final class DualCertificates {
  private static final double DUST = 1e-8;

  private final List<DualBound.Result> proofs = new ArrayList<>();
  private final StageContext stage;
  private final Effort effort;
  private final boolean linear;
  private double @Nullable [] duals;

  DualCertificates(StageContext stage, Effort effort) {
    this.stage = stage;
    this.effort = effort;
    this.linear = stage.objective().formula() instanceof Linear;
  }

  /** Checks the lead's own duals, and if it has finished but they fall short, other solvers'. */
  void check(CheckedRun lead, Outcome outcome, boolean finished) {
    weigh(lead.point(), outcome.duals());
    if (finished && !stage.bound().certifiesOptimum()) {
      // SCIP loses its duals in presolve. Those of any optimum fit every other optimum.
      StopSignal stop = outcome.duals() == null && linear ? stage.stop() : effort.budget(true);
      stage.probes().tryUntil(stage.program(), stage.objective(), stop, this::settles);
    }
    double[] best = stage.incumbent().values();
    if (best != null && !linear && !stage.bound().certifiesOptimum()) {
      // An interior point comes near 0 but never reaches it, and a steep curve magnifies the rest.
      stage
          .incumbent()
          .offer(Arrays.stream(best).map(value -> Math.abs(value) < DUST ? 0 : value).toArray());
      weigh(stage.incumbent().values(), null);
    }
    proofs.forEach(proved -> certify(proved, false));
  }

  /**
   * Duals that fail the check are the usual sign of a wrong optimum. Only on a large program can
   * rounding be to blame, and with risky numbers another solver must agree too.
   */
  boolean acceptsWordOf(CheckedRun lead) {
    return !stage.bound().certifiesOptimum()
        && !effort.tiny
        && (!effort.risky || stage.bound().isSecondedAtOptimum(lead.solver()));
  }

  /** Adds them to the solution of a program that is solved. */
  void publish() {
    double[] best = stage.incumbent().values();
    boolean fit = linear || stage.bound().certifiesOptimum();
    if (duals != null
        && best != null
        && fit
        && stage.plan().isLast()
        && stage.incumbent().isOptimal()) {
      stage
          .incumbent()
          .publishWith(Duals.of(stage.program(), stage.objective().formula(), best, duals));
    }
  }

  private boolean settles(Probes.Result result) {
    double[] solution = result.solution();
    if (solution != null) {
      stage.incumbent().consider(solution, Finder.named(result.solver()));
      if (result.outcome().status() == Outcome.Status.COMPLETE) {
        stage
            .bound()
            .claim(result.solver(), stage.objective().formula().evaluate(solution), false, true);
      }
    }
    weigh(result.point(), result.outcome().duals());
    return stage.bound().certifiesOptimum() || (effort.never && duals != null);
  }

  private void certify(DualBound.Result proved, boolean strict) {
    double error = ObjectiveNoise.forgiven(stage.objective().formula(), proved.noise());
    stage
        .bound()
        .certify(proved.bound(), error, strict, "Solveq checked dual values that prove the bound.");
  }

  private void weigh(double @Nullable [] point, double @Nullable [] given) {
    // The optimum of a quadratic objective may touch no row, and then it needs no duals.
    double[] suggested =
        given == null && !linear ? new double[stage.program().rows().size()] : given;
    if (point != null && suggested != null) {
      DualBound.Result proved = DualBound.of(stage.program(), stage.objective(), point, suggested);
      proofs.add(proved);
      // Where asking on costs nothing, an optimum of 1e-13 is not taken for the 0 that it should
      // be.
      certify(proved, effort.tiny);
      duals = duals == null || stage.bound().certifiesOptimum() ? proved.duals() : duals;
    }
  }
}
