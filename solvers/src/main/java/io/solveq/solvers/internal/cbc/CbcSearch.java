package io.solveq.solvers.internal.cbc;

import com.sun.jna.Pointer;
import io.solveq.common.internal.SolveOptions;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.PreparedSearch;
import io.solveq.solvers.internal.backend.Run;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Runs CBC with the cuts and heuristics of its command-line program. */
record CbcSearch(CbcBackend backend, Program program, NamedObjective objective)
    implements PreparedSearch {
  @Override
  public Outcome run(Run run) {
    CbcApi api = backend.api();
    Pointer model = api.newModel();
    try (CbcProgress progress = new CbcProgress(this, run, model)) {
      try {
        CoinProblem.load(program, objective, model, api);
        IntStream.range(0, program.columns().size())
            .filter(column -> program.columns().kind(column).isInteger())
            .forEach(column -> api.setInteger(model, column));
        api.setLogLevel(model, 0);
        run.progress().log("The branch and cut of CBC begins\n");
        return progress.solve(model, parameters(run));
      } finally {
        api.deleteModel(model);
      }
    }
  }

  /** It is given no gap, since it takes its solution for its bound when it stops at one. */
  private Map<String, Object> parameters(Run run) {
    SolveOptions options = run.options();
    Map<String, Object> parameters = new LinkedHashMap<>();
    parameters.put("log", 0);
    parameters.put("primalTolerance", run.feasibilityTolerance() / 10);
    parameters.put("integerTolerance", run.mixedIntegerTolerance() / 10);
    // By default it passes over a solution that is better by less than 1e-5.
    parameters.put("increment", 1e-9);
    if (options.seed() != 0) {
      // To CBC, 0 means the time of day.
      parameters.put("randomCbcSeed", options.seed());
      parameters.put("randomSeed", options.seed());
    }
    if (!run.presolve()) {
      parameters.put("presolve", "off");
      parameters.put("preprocess", "off");
    }
    if (options.heuristicsOnly()) {
      parameters.put("maxNodes", 0);
    }
    parameters.putAll(backend.parameters().read(options.solverParameters()));
    return parameters;
  }
}
