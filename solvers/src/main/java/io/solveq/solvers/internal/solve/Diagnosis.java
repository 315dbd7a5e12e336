package io.solveq.solvers.internal.solve;

import io.solveq.common.Explanation;
import io.solveq.common.Termination;
import io.solveq.modeling.internal.program.Program;
import io.solveq.solvers.internal.algebra.Programs;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Trials;
import io.solveq.solvers.internal.explain.ConflictSearch;
import io.solveq.solvers.internal.explain.Ray;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds out what a solver's "there is no optimum" means, and explains it within a budget. */
final class Diagnosis {
  private static final double LEAST_BUDGET = 10;
  private static final double MOST_BUDGET = 120;

  private final StagePlan plan;
  private final Trials trials;
  private final Findings findings;
  private final StopSignal stop;
  private final double budget;
  private String objection = "";

  Diagnosis(
      StagePlan plan, Trials trials, Findings findings, StopSignal stop, double secondsSoFar) {
    this.plan = plan;
    this.trials = trials;
    this.findings = findings;
    this.stop = stop;
    this.budget = Math.max(LEAST_BUDGET, Math.min(MOST_BUDGET, 5 * secondsSoFar));
  }

  /** Null if the claim is not borne out, and then {@link #objection} says why. */
  @Nullable Termination of(Program program, Outcome outcome, boolean hasSolution) {
    if (outcome.status() == Outcome.Status.INFEASIBLE) {
      return hasSolution ? refuted() : infeasible(program);
    }
    if (!hasSolution) {
      Trials.Result anyPoint = trials.solve(program, Programs.FEASIBILITY, stop);
      if (anyPoint.provedInfeasible()) {
        return infeasible(program);
      } else if (anyPoint.solution() == null) {
        objection = "it found no optimum, and we could not tell infeasible from unbounded";
        return null;
      }
    }
    return unbounded(program);
  }

  String objection() {
    return objection;
  }

  private @Nullable Termination refuted() {
    objection = "it called the formulation infeasible, though a solution passes the check";
    return null;
  }

  private @Nullable Termination infeasible(Program program) {
    Optional<Explanation> conflict = new ConflictSearch(program, trials, stop.within(budget)).run();
    if (conflict.isEmpty()) {
      return refuted();
    }
    findings.explain(conflict.get());
    return Termination.INFEASIBLE;
  }

  private @Nullable Termination unbounded(Program program) {
    Optional<List<Explanation.Member>> ray =
        Ray.find(program, plan.objective(), trials, stop.within(budget));
    if (ray.isEmpty()) {
      objection = "it found no optimum, though the formulation is feasible and bounded";
      return null;
    }
    if (ray.get().isEmpty()) {
      findings.warn("No straight direction was found along which the objective runs away");
    }
    findings.explain(new Explanation(List.of(), false, ray.get()));
    return Termination.UNBOUNDED;
  }
}
