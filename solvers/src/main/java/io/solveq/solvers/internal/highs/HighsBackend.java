package io.solveq.solvers.internal.highs;

import io.solveq.common.internal.SolverName;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.algebra.Convexity;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Features.Feature;
import io.solveq.solvers.internal.backend.Magnitudes;
import io.solveq.solvers.internal.backend.PreparedSearch;
import io.solveq.solvers.internal.backend.SafeParameters;
import io.solveq.solvers.internal.backend.Unsupported;
import io.solveq.solvers.internal.lowering.Lowering;
import io.solveq.solvers.internal.natives.NativeLibraries;

/** HiGHS, for linear and mixed-integer programs, and for convex quadratic objectives. */
public final class HighsBackend extends Backend {

  private static final SafeParameters PARAMETERS =
      new SafeParameters()
          .choice("solver", "simplex", "ipm", "choose")
          .choice("run_crossover", "on", "off", "choose")
          .whole("simplex_strategy", 0, 4)
          .whole("simplex_scale_strategy", 0, 4)
          .whole("simplex_dual_edge_weight_strategy", -1, 2)
          .whole("simplex_iteration_limit", 0, Integer.MAX_VALUE)
          .whole("ipm_iteration_limit", 0, Integer.MAX_VALUE)
          .number("dual_feasibility_tolerance", 1e-10, 1e-6)
          .number("mip_heuristic_effort", 0, 1)
          .whole("mip_max_nodes", 0, Integer.MAX_VALUE)
          .whole("mip_max_stall_nodes", 0, Integer.MAX_VALUE)
          .whole("mip_max_improving_sols", 1, Integer.MAX_VALUE)
          .whole("mip_pool_soft_limit", 1, 1_000_000)
          .whole("mip_pscost_minreliable", 0, 1000)
          .flags(
              "mip_detect_symmetry",
              "mip_allow_restart",
              "mip_heuristic_run_feasibility_jump",
              "mip_heuristic_run_rins",
              "mip_heuristic_run_rens",
              "mip_heuristic_run_root_reduced_cost",
              "mip_heuristic_run_zi_round",
              "mip_heuristic_run_shifting");

  private final NativeLibraries libraries;

  public HighsBackend(NativeLibraries libraries) {
    super(SolverName.HIGHS.id(), PARAMETERS, Trait.HEARTBEAT, Trait.TAKES_OFFERS);
    this.libraries = libraries;
  }

  @Override
  protected boolean hasHeuristics(Features features) {
    return !features.isContinuous();
  }

  @Override
  public String version() {
    return api().version();
  }

  @Override
  public PreparedSearch prepare(Program program, NamedObjective objective) {
    Features features = Features.of(program, objective);
    features.refuse(Feature.QUADRATIC, Feature.NONLINEAR, Feature.CP_MODEL);
    if (objective.formula() instanceof Quadratic quadratic) {
      if (!features.isContinuous()) {
        throw new Unsupported("it has a quadratic objective together with discrete decisions");
      }
      if (!Convexity.isConvex(quadratic, objective.sign())) {
        throw new Unsupported("its quadratic objective cannot be shown to be convex");
      }
    }
    Program lowered = Lowering.toRows(program, features);
    Magnitudes.requireWithin(lowered, objective, 1e-12, 1e15);
    return new HighsSearch(this, lowered, objective);
  }

  HighsApi api() {
    return HighsLibrary.bind(libraries);
  }
}
