package io.solveq.solvers.internal.lp;

import com.google.ortools.linearsolver.MPSolver;
import io.solveq.common.Fault;
import io.solveq.common.internal.Gaps;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.SolverName;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Outcome.Status;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.SafeParameters;
import io.solveq.solvers.internal.natives.NativeLibraries;
import java.util.ArrayList;
import java.util.List;

/** PDLP, a first-order method for linear programs that are too large to factorize. */
public final class PdlpBackend extends LpBackend {
  private static final SafeParameters PARAMETERS =
      new SafeParameters()
          .flags("l2_norm_rescaling")
          .whole("l_inf_ruiz_iterations", 0, 100)
          .whole("major_iteration_frequency", 1, 1000)
          .whole("termination_check_frequency", 1, 1000)
          .number("primal_weight_update_smoothing", 0, 1)
          .choice(
              "restart_strategy",
              "ADAPTIVE_HEURISTIC",
              "ADAPTIVE_DISTANCE_BASED",
              "EVERY_MAJOR_ITERATION",
              "NO_RESTARTS");

  public PdlpBackend(NativeLibraries libraries) {
    super(SolverName.PDLP, PARAMETERS, libraries);
  }

  @Override
  public List<Fault> refusedOptions(SolveOptions options, Features features) {
    List<Fault> faults = new ArrayList<>(super.refusedOptions(options, features));
    if (options.seed() != 0) {
      faults.add(
          Fault.at(
              "/options/seed",
              "pdlp makes no random choices, so it cannot honour a seed. Leave it out"));
    }
    return faults;
  }

  /** Row by row, as our check measures. Undoing a presolve can magnify the error that is left. */
  @Override
  String settings(Run run) {
    double tolerance = Math.min(run.feasibilityTolerance(), Gaps.OPTIMAL) / 100;
    return ("num_threads: %s presolve_options { use_glop: %s } termination_criteria {"
            + " optimality_norm: OPTIMALITY_NORM_L_INF_COMPONENTWISE simple_optimality_criteria {"
            + " eps_optimal_absolute: %s eps_optimal_relative: %s } }")
        .formatted(
            run.options().threads(),
            run.presolve() && run.care() == Run.Care.NORMAL,
            tolerance,
            tolerance);
  }

  /** It is given no limits, so "not solved" can only be its word for an infeasible dual. */
  @Override
  Status meaningOf(MPSolver.ResultStatus status) {
    boolean noOptimum =
        status == MPSolver.ResultStatus.INFEASIBLE
            || status == MPSolver.ResultStatus.UNBOUNDED
            || status == MPSolver.ResultStatus.NOT_SOLVED;
    return noOptimum ? Status.NO_OPTIMUM : Status.FAILED;
  }
}
