package io.solveq.solvers.internal.ipm;

import io.solveq.common.Fault;
import io.solveq.common.internal.SolveOptions;
import io.solveq.modeling.internal.program.NamedObjective;
import io.solveq.modeling.internal.program.Program;
import io.solveq.modeling.internal.program.Quadratic;
import io.solveq.solvers.internal.algebra.Convexity;
import io.solveq.solvers.internal.algebra.Programs;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Features.Feature;
import io.solveq.solvers.internal.backend.OptionFaults;
import io.solveq.solvers.internal.backend.SafeParameters;
import io.solveq.solvers.internal.backend.Search;
import io.solveq.solvers.internal.backend.Unsupported;
import java.util.EnumSet;
import java.util.List;

/** Our own interior-point method, for linear programs and convex quadratic objectives. */
public final class IpmBackend implements Backend {
  public static final String NAME = "ipm";

  static final String ITERATION_LIMIT = "iteration_limit";

  private static final SafeParameters PARAMETERS =
      new SafeParameters().whole(ITERATION_LIMIT, 0, Integer.MAX_VALUE);

  private static final Feature[] REFUSED =
      EnumSet.complementOf(EnumSet.of(Feature.CONTINUOUS, Feature.QUADRATIC_OBJECTIVE))
          .toArray(Feature[]::new);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public SafeParameters parameters() {
    return PARAMETERS;
  }

  @Override
  public List<Fault> refusedOptions(SolveOptions options, Features features) {
    return OptionFaults.ofFloatingPoint(NAME, options, false);
  }

  @Override
  public Search prepare(Program program, NamedObjective objective) {
    Features.of(program, objective).refuse(REFUSED);
    if (objective.formula() instanceof Quadratic form
        && !Convexity.isConvex(form, Programs.sign(objective))) {
      throw new Unsupported("its quadratic objective cannot be shown to be convex");
    }
    return new IpmSearch(program, objective);
  }
}
