package io.solveq.solvers.internal.ipm;

import io.solveq.common.internal.SolverName;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.algebra.Convexity;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Features.Feature;
import io.solveq.solvers.internal.backend.PreparedSearch;
import io.solveq.solvers.internal.backend.SafeParameters;
import io.solveq.solvers.internal.backend.Unsupported;

/** Our own interior-point method, for linear programs and convex quadratic objectives. */
public final class IpmBackend extends Backend {

  static final String ITERATION_LIMIT = "iteration_limit";

  private static final SafeParameters PARAMETERS =
      new SafeParameters().whole(ITERATION_LIMIT, 0, Integer.MAX_VALUE);

  public IpmBackend() {
    super(SolverName.IPM.id(), PARAMETERS);
  }

  @Override
  public String version() {
    return "1.0.0";
  }

  @Override
  public PreparedSearch prepare(Program program, NamedObjective objective) {
    Features.of(program, objective).refuseAllBut(Feature.CONTINUOUS, Feature.QUADRATIC_OBJECTIVE);
    if (objective.formula() instanceof Quadratic form
        && !Convexity.isConvex(form, objective.sign())) {
      throw new Unsupported("its quadratic objective cannot be shown to be convex");
    }
    return new IpmSearch(program, objective);
  }
}
