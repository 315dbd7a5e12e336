package io.solveq.solvers.internal.solve;

import io.solveq.common.Explanation;
import io.solveq.common.Proof;
import io.solveq.common.Termination;
import io.solveq.common.internal.pipe.Evidence;
import io.solveq.common.internal.pipe.StageResult;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.ImpliedBounds;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Range;
import io.solveq.program.internal.certificates.DualBound;
import io.solveq.program.internal.rules.AuthorsRule;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Probes;
import io.solveq.solvers.internal.explain.ConflictSearch;
import io.solveq.solvers.internal.explain.UnboundedVariables;
import io.solveq.solvers.internal.proof.CertifiedSearch;
import io.solveq.solvers.internal.proof.Feasibility;
import io.solveq.solvers.internal.proof.Ray;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tests a solver's word that there is no optimum, and explains it within a budget. */
final class Diagnosis {
  private static final double LEAST_BUDGET = 10;
  private static final double MOST_BUDGET = 120;

  private final StageContext stage;
  private final Program program;
  private final Probes probes;
  private final double budget;
  private String objection = "";

  Diagnosis(StageContext stage) {
    this.stage = stage;
    this.program = stage.program();
    this.probes = stage.probes();
    this.budget = Math.max(LEAST_BUDGET, Math.min(MOST_BUDGET, 5 * stage.reporter().elapsed()));
  }

  /** Null if the claim is not borne out, and then {@link #objection} says why. */
  @Nullable StageResult of(String solver, Outcome outcome) {
    boolean saysInfeasible = outcome.status() == Outcome.Status.INFEASIBLE;
    double[] solution = stage.incumbent().values();
    String claimant = solver;
    if (solution == null && !saysInfeasible) {
      Probes.Result anyPoint = probes.solve(program, Programs.FEASIBILITY, stage.stop());
      solution = anyPoint.solution();
      claimant = anyPoint.saysInfeasible() ? anyPoint.solver() : null;
    }
    if (solution == null && claimant != null) {
      Feasibility found = Feasibility.review(claimant, program, probes, within(), stage.stop());
      Evidence proof = found.proof();
      if (proof != null) {
        return infeasible(proof);
      }
      solution = found.solution();
    }
    if (solution == null) {
      objection = "it found no optimum, but that could not be confirmed";
      return null;
    }
    StageResult unbounded = byRay(solution);
    if (unbounded == null && !saysInfeasible && mayRunAwayOnACurve(solution)) {
      unbounded = bySecondOpinion(solver);
    }
    if (unbounded == null) {
      stage.incumbent().offer(solution);
      objection =
          saysInfeasible
              ? "it called the formulation infeasible, though a solution passes the check"
              : "it found no optimum, though there is a solution and no way to improve it for ever";
    }
    return unbounded;
  }

  /**
   * For a program that no solver takes whole: null unless the rest of it is infeasible by itself.
   */
  @Nullable StageResult withoutOwnCheck() {
    if (AuthorsRule.closedToSolvers(program).isEmpty() || program.constraintCount() == 1) {
      return null;
    }
    Program rest = AuthorsRule.writtenOut(program);
    Probes.Result anyPoint = probes.solve(rest, Programs.FEASIBILITY, within());
    Evidence proof =
        anyPoint.saysInfeasible()
            ? Feasibility.review(anyPoint.solver(), rest, probes, within(), stage.stop()).proof()
            : null;
    return proof == null ? null : infeasible(proof);
  }

  String objection() {
    return objection;
  }

  StageResult infeasible(Evidence proof) {
    stage
        .findings()
        .explain(
            ConflictSearch.of(AuthorsRule.writtenOut(program), proof.proof(), probes, within()));
    return ending(Termination.INFEASIBLE, proof);
  }

  /** Null unless a ray from the solution is found. */
  @Nullable StageResult byRay(double @Nullable [] solution) {
    Optional<double[]> ray =
        solution == null
            ? Optional.empty()
            : Ray.find(program, stage.objective(), solution, probes, within());
    if (ray.isEmpty()) {
      return null;
    }
    stage.findings().explain(UnboundedVariables.along(program.columns(), ray.get()));
    return ending(
        Termination.UNBOUNDED,
        new Evidence(
            Proof.CERTIFIED,
            "Solveq checked a solution, and a direction in which it improves for ever."));
  }

  /** Any other unbounded program has a ray, so without one a solver's word is worth nothing. */
  private boolean mayRunAwayOnACurve(double[] solution) {
    NamedObjective objective = stage.objective();
    if (objective.formula() instanceof Nonlinear) {
      return true;
    } else if (DualBound.applies(objective)) {
      // The certified search finds the ray of a small program, whichever branch it lies in.
      return !program.rules().isEmpty()
          && CertifiedSearch.of(program, objective, probes).isEmpty()
          && Ray.find(Programs.relaxed(program), objective, solution, probes, within()).isPresent();
    }
    Columns implied = ImpliedBounds.of(program);
    return IntStream.range(0, implied.size())
        .anyMatch(column -> Double.isInfinite(Range.of(implied, column).magnitude()));
  }

  private @Nullable StageResult bySecondOpinion(String solver) {
    NamedObjective objective = stage.objective();
    Probes.Result second = probes.solveWithout(Set.of(solver), program, objective, within());
    boolean alone = second.solver().isEmpty();
    Probes.Result last = alone ? probes.askAgain(solver, program, objective, stage.stop()) : second;
    if (last.outcome().status() != Outcome.Status.NO_OPTIMUM) {
      return null;
    }
    stage.findings().warn("No straight direction was found along which the objective runs away");
    stage.findings().explain(new Explanation(List.of(), false, List.of()));
    return ending(
        Termination.UNBOUNDED,
        alone
            ? probes.askedTwice(solver, program, objective)
            : new Evidence(
                Proof.CONFIRMED,
                "%s and %s each found no limit to the objective, and Solveq checked a solution."
                    .formatted(solver, second.solver())));
  }

  private StageResult ending(Termination termination, Evidence proof) {
    stage.bound().withdrawAll("the formulation is " + termination);
    return new StageResult(stage.incumbent().objective(), termination, proof);
  }

  private StopSignal within() {
    return stage.stop().within(budget);
  }
}
