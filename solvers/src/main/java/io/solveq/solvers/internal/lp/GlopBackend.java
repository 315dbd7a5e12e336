package io.solveq.solvers.internal.lp;

import com.google.ortools.linearsolver.MPSolver;
import io.solveq.common.internal.SolverName;
import io.solveq.solvers.internal.backend.Emphasis;
import io.solveq.solvers.internal.backend.Outcome.Status;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.SafeParameters;
import io.solveq.solvers.internal.natives.NativeLibraries;

/** GLOP, the simplex solver of OR-Tools. */
public final class GlopBackend extends LpBackend {
  private static final SafeParameters PARAMETERS =
      new SafeParameters()
          .flags("use_dual_simplex", "use_scaling", "perturb_costs_in_dual_simplex")
          .choice("solve_dual_problem", "LET_SOLVER_DECIDE", "ALWAYS_DO", "NEVER_DO")
          .choice("initial_basis", "TRIANGULAR", "NONE", "BIXBY", "MAROS")
          .choice("feasibility_rule", "STEEPEST_EDGE", "DANTZIG", "DEVEX")
          .choice("optimization_rule", "STEEPEST_EDGE", "DANTZIG", "DEVEX")
          .number("dual_feasibility_tolerance", 1e-10, 1e-6)
          .whole("max_number_of_iterations", 0, Integer.MAX_VALUE);

  public GlopBackend(NativeLibraries libraries) {
    super(SolverName.GLOP, PARAMETERS, libraries);
  }

  /** Our own check judges the solution, so GLOP is not to hold back one that it has doubts of. */
  @Override
  String settings(Run run) {
    // It cannot undo a presolve halfway, and the slack basis is often feasible from the start.
    boolean forPoints = run.emphasis() == Emphasis.HEURISTIC;
    return (forPoints ? "initial_basis: NONE " : "")
        + "use_preprocessing: %s random_seed: %s primal_feasibility_tolerance: %s"
            .formatted(
                run.presolve() && !forPoints,
                run.options().seed(),
                run.feasibilityTolerance() / 100)
        + " change_status_to_imprecise: false"
        + (run.care() == Run.Care.TIGHT && run.options().solverParameters().isEmpty()
            ? " dual_feasibility_tolerance: 1e-11"
            : "");
  }

  @Override
  Status meaningOf(MPSolver.ResultStatus status) {
    if (status == MPSolver.ResultStatus.INFEASIBLE || status == MPSolver.ResultStatus.UNBOUNDED) {
      return Status.NO_OPTIMUM;
    }
    return status == MPSolver.ResultStatus.NOT_SOLVED ? Status.STOPPED : Status.FAILED;
  }
}
