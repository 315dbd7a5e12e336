package io.solveq.solvers.internal.cbc;

import io.solveq.common.Fault;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.SolverName;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Features.Feature;
import io.solveq.solvers.internal.backend.Magnitudes;
import io.solveq.solvers.internal.backend.PreparedSearch;
import io.solveq.solvers.internal.backend.SafeParameters;
import io.solveq.solvers.internal.lowering.Lowering;
import io.solveq.solvers.internal.natives.NativeLibraries;
import java.util.ArrayList;
import java.util.List;

/** CBC, for mixed-integer programs, and its simplex solver CLP for linear ones. */
public final class CbcBackend extends Backend {
  private static final SafeParameters PARAMETERS =
      new SafeParameters()
          .choice("cuts", "on", "off", "root", "ifmove")
          .choice("heuristics", "on", "off")
          .choice("preprocess", "on", "off", "sos", "equal", "aggregate")
          .choice("nodeStrategy", "fewest", "hybrid", "depth", "upfewest", "downfewest")
          .whole("passCuts", -1000, 1000)
          .whole("strongBranching", 0, 1000)
          .whole("trustPseudoCosts", 0, 1000)
          .whole("maxNodes", 0, Integer.MAX_VALUE)
          .whole("maxSolutions", 1, Integer.MAX_VALUE);

  private final NativeLibraries libraries;

  /** Works out the variables that CBC's preprocessing has removed from a solution on the way. */
  final Backend completer;

  public CbcBackend(NativeLibraries libraries, Backend completer) {
    super(SolverName.CBC.id(), PARAMETERS, Trait.OWN_PROCESS, Trait.TAKES_OFFERS);
    this.libraries = libraries;
    this.completer = completer;
  }

  @Override
  protected boolean hasHeuristics(Features features) {
    return !features.isContinuous();
  }

  @Override
  public List<Fault> refusedOptions(SolveOptions options, Features features) {
    List<Fault> faults = new ArrayList<>(super.refusedOptions(options, features));
    if (features.isContinuous() && !options.solverParameters().isEmpty()) {
      faults.add(
          Fault.at(
              "/options/solver_parameters",
              "those of cbc steer its branching, and a linear program has none. Leave them out"));
    }
    return faults;
  }

  @Override
  public String version() {
    return api().getVersion();
  }

  @Override
  public PreparedSearch prepare(Program program, NamedObjective objective) {
    Features features = Features.of(program, objective);
    features.refuse(
        Feature.QUADRATIC_OBJECTIVE, Feature.QUADRATIC, Feature.NONLINEAR, Feature.CP_MODEL);
    Program lowered = Lowering.toRows(program, features);
    Magnitudes.requireWithin(lowered, objective, 1e-12, 1e15);
    return Features.of(lowered, objective).isContinuous()
        ? new ClpSearch(this, lowered, objective)
        : new CbcSearch(this, lowered, objective);
  }

  CbcApi api() {
    return libraries.bind("libCbcSolver.", "Cbc_", CbcApi.class);
  }

  ClpApi clp() {
    return libraries.bind("libClp.", "Clp_", ClpApi.class);
  }

  CbcClasses classes() {
    return libraries.bind(
        "libCbcSolver.",
        null,
        (library, method) -> CbcClasses.SYMBOLS.get(method.getName()),
        CbcClasses.class);
  }
}
