package io.solveq.solvers.internal.cbc;

import com.sun.jna.Pointer;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.PreparedSearch;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.SearchListener;
import java.util.Arrays;

/** Runs CLP on a linear program. It reports nothing on the way, and is stopped with its process. */
record ClpSearch(CbcBackend backend, Program program, NamedObjective objective)
    implements PreparedSearch {
  /** Perturbs the costs from the start, as the {@code cbc} command does. */
  private static final int PERTURBATION = 50;

  @Override
  public Outcome run(Run run) {
    ClpApi api = backend.clp();
    Pointer model = api.newModel();
    try {
      api.setLogLevel(model, 0);
      CoinProblem.load(program, objective, model, api);
      api.setPrimalTolerance(model, run.feasibilityTolerance() / 10);
      api.setDualTolerance(model, run.care() == Run.Care.TIGHT ? 1e-10 : 1e-7);
      api.setPerturbation(model, PERTURBATION);
      run.progress().log("The simplex method of CLP begins\n");
      if (run.presolve()) {
        api.initialSolve(model);
      } else {
        api.dual(model, 0);
      }
      run.progress().log("It ended after " + api.numberIterations(model) + " iterations\n");
      return switch (api.status(model)) {
        case 0 -> solved(api, model, run.progress());
        case 1, 2 -> Outcome.of(Outcome.Status.NO_OPTIMUM);
        default -> Outcome.failed("its arithmetic broke down");
      };
    } finally {
      api.deleteModel(model);
    }
  }

  private Outcome solved(ClpApi api, Pointer model, SearchListener progress) {
    double[] values = api.getColSolution(model).getDoubleArray(0, program.columns().size());
    double[] duals = new double[program.rows().size()];
    Pointer prices = api.getRowPrice(model);
    Arrays.setAll(duals, row -> objective.sign() * prices.getDouble((long) Double.BYTES * row));
    progress.solution(values);
    progress.bound(objective.formula().evaluate(values));
    return new Outcome(Outcome.Status.COMPLETE, duals, "");
  }
}
