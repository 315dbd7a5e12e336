package io.solveq.solvers.internal.scip;

import io.solveq.common.Fault;
import io.solveq.common.internal.SolveOptions;
import io.solveq.modeling.internal.program.ColumnKind;
import io.solveq.modeling.internal.program.Formula;
import io.solveq.modeling.internal.program.Label;
import io.solveq.modeling.internal.program.Linear;
import io.solveq.modeling.internal.program.NamedObjective;
import io.solveq.modeling.internal.program.Program;
import io.solveq.modeling.internal.program.Quadratic;
import io.solveq.modeling.internal.program.Rule;
import io.solveq.solvers.internal.algebra.Convexity;
import io.solveq.solvers.internal.algebra.Formulas;
import io.solveq.solvers.internal.algebra.Programs;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Features.Feature;
import io.solveq.solvers.internal.backend.Magnitudes;
import io.solveq.solvers.internal.backend.OptionFaults;
import io.solveq.solvers.internal.backend.SafeParameters;
import io.solveq.solvers.internal.backend.Search;
import io.solveq.solvers.internal.lowering.Lowering;
import io.solveq.solvers.internal.natives.NativeLibraries;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SCIP, for mixed-integer and nonlinear programs, which it solves globally on one thread. */
public final class ScipBackend implements Backend {
  public static final String NAME = "scip";

  /** Up to here a row is as safe as an indicator, and is quicker. */
  private static final double LARGEST_M = 1e4;

  private static final SafeParameters PARAMETERS =
      new SafeParameters()
          .whole("limits/nodes", 1, Integer.MAX_VALUE)
          .whole("limits/stallnodes", 1, Integer.MAX_VALUE)
          .whole("limits/solutions", 1, Integer.MAX_VALUE)
          .whole("limits/bestsol", 1, Integer.MAX_VALUE)
          .whole("presolving/maxrounds", -1, 1000)
          .whole("presolving/maxrestarts", -1, 1000)
          .whole("separating/maxrounds", -1, 1000)
          .whole("separating/maxroundsroot", -1, 1000)
          .whole("separating/maxcuts", 0, 100_000)
          .whole("separating/maxcutsroot", 0, 100_000)
          .whole("propagating/maxrounds", -1, 1000)
          .whole("misc/usesymmetry", 0, 7)
          .number("numerics/dualfeastol", 1e-10, 1e-6)
          .choice("lp/initalgorithm", "s", "p", "d")
          .choice("lp/pricing", "l", "a", "f", "p", "s", "q", "d")
          .flags("conflict/enable", "branching/preferbinary", "randomization/permutevars");

  private final NativeLibraries libraries;
  private @Nullable ScipApi api;

  public ScipBackend(NativeLibraries libraries) {
    this.libraries = libraries;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public SafeParameters parameters() {
    return PARAMETERS;
  }

  @Override
  public boolean takesIndicators() {
    return true;
  }

  @Override
  public boolean hasHeartbeat() {
    return true;
  }

  @Override
  public List<Fault> refusedOptions(SolveOptions options, Features features) {
    return OptionFaults.ofFloatingPoint(NAME, options, !features.isLinearProgram());
  }

  @Override
  public Search prepare(Program original, NamedObjective objective) {
    Features features = Features.of(original, objective);
    features.refuse(Feature.CP_MODEL);
    boolean plain = features.hasOnly(Feature.CONTINUOUS, Feature.INTEGER);
    Program program =
        plain ? original : Lowering.toIndicators(original, Rule.Sos.class::isInstance);
    if (!plain) {
      Lowering.indicatorsToRows(program, LARGEST_M);
    }
    Magnitudes.requireWithin(program, objective, 1e-9, Magnitudes.INFINITE);
    boolean convex =
        objective.formula() instanceof Quadratic form
            && program.rules().stream().noneMatch(named -> named.rule() instanceof Rule.Bounded)
            && Convexity.isConvex(form, Programs.sign(objective));
    Linear costs =
        objective.formula() instanceof Linear linear ? linear : standIn(program, objective);
    return new ScipSearch(this, program, costs, objective.sense(), convex);
  }

  /** SCIP's objective is linear, so a new column stands for ours, and can be no better than it. */
  private static Linear standIn(Program program, NamedObjective objective) {
    double infinity = Programs.INFINITY;
    Label label = Label.of(objective.name(), List.of());
    Linear column =
        Linear.column(
            program.columns().add(member -> label, 0, ColumnKind.CONTINUOUS, -infinity, infinity));
    int sign = Programs.sign(objective);
    Formula excess = Formulas.weighted(List.of(objective.formula(), column), sign, -sign);
    Programs.constrain(program, label, excess, -infinity, 0);
    return column;
  }

  synchronized ScipApi api() {
    if (api == null) {
      api = libraries.bind("libscip.", "SCIP", ScipApi.class);
    }
    return api;
  }
}
