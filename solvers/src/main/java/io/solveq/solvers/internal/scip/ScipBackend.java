package io.solveq.solvers.internal.scip;

import io.solveq.common.internal.SolverName;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.algebra.Convexity;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.Sos;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Features.Feature;
import io.solveq.solvers.internal.backend.Magnitudes;
import io.solveq.solvers.internal.backend.PreparedSearch;
import io.solveq.solvers.internal.backend.SafeParameters;
import io.solveq.solvers.internal.lowering.Lowering;
import io.solveq.solvers.internal.natives.NativeLibraries;
import java.util.List;

/** SCIP, for mixed-integer and nonlinear programs, which it solves globally on one thread. */
public final class ScipBackend extends Backend {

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

  public ScipBackend(NativeLibraries libraries) {
    super(SolverName.SCIP.id(), PARAMETERS, Trait.INDICATORS, Trait.HEARTBEAT, Trait.TAKES_OFFERS);
    this.libraries = libraries;
  }

  @Override
  protected boolean hasHeuristics(Features features) {
    return !features.isLinearProgram();
  }

  @Override
  public String version() {
    ScipApi api = api();
    return api.majorVersion() + "." + api.minorVersion() + "." + api.techVersion();
  }

  @Override
  public PreparedSearch prepare(Program original, NamedObjective objective) {
    Features features = Features.of(original, objective);
    features.refuse(Feature.CP_MODEL);
    boolean plain = features.hasOnly(Feature.CONTINUOUS, Feature.INTEGER);
    Program program = plain ? original : Lowering.toIndicators(original, Sos.class::isInstance);
    if (!plain) {
      Lowering.indicatorsToRows(program, LARGEST_M);
    }
    Magnitudes.requireWithin(program, objective, 1e-9, Magnitudes.INFINITE);
    boolean convex =
        objective.formula() instanceof Quadratic form
            && program.rules().stream().noneMatch(named -> named.rule() instanceof Bounded)
            && Convexity.isConvex(form, objective.sign());
    BlindSpots blind = new BlindSpots(program, objective);
    Linear costs =
        objective.formula() instanceof Linear linear ? linear : standIn(program, objective);
    return new ScipSearch(this, program, costs, objective.sense(), convex, blind);
  }

  /** SCIP's objective is linear, so a new column stands for ours, and can be no better than it. */
  private static Linear standIn(Program program, NamedObjective objective) {
    double infinity = Programs.INFINITY;
    Label label = Label.of(objective.name(), List.of());
    Linear column =
        Linear.column(
            program.columns().add(member -> label, 0, ColumnKind.CONTINUOUS, -infinity, infinity));
    int sign = objective.sign();
    Formula excess = Formulas.weighted(List.of(objective.formula(), column), sign, -sign);
    Programs.constrain(program, label, excess, -infinity, 0);
    return column;
  }

  ScipApi api() {
    return libraries.bind("libscip.", "SCIP", ScipApi.class);
  }
}
