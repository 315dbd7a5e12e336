package io.solveq.solvers.internal.lp;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import io.solveq.solvers.internal.backend.Emphasis;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Outcome.Status;
import io.solveq.solvers.internal.backend.PreparedSearch;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.SearchListener;
import java.util.Arrays;

/** Runs GLOP or PDLP. Neither has callbacks, so there is usually one solution, at the end. */
record LpSearch(LpBackend backend, MPModelProto model, int[] givenRows, int allRows)
    implements PreparedSearch {
  private static final long FIRST_LEG_MILLIS = 250;

  /** Longer than any job, so it only ends legs that return at once with nothing. */
  private static final long LONGEST_LEG_MILLIS = 1L << 36;

  @Override
  public Outcome run(Run run) {
    backend.libraries.loadOrTools();
    MPSolver solver = MPSolver.createSolver(backend.name());
    try {
      String refusal = solver.loadModelFromProto(model);
      if (!refusal.isEmpty()) {
        return Outcome.failed(refusal);
      }
      String own = backend.parameters().asProtoText(run.options().solverParameters());
      String settings = backend.settings(run) + " " + own;
      if (!solver.setSolverSpecificParametersAsString(settings)) {
        return Outcome.failed("it refused the parameters " + settings);
      }
      run.progress().log(backend.name() + " parameters: " + settings + "\n");
      MPSolver.ResultStatus status =
          run.stop().interrupting(solver::interruptSolve, () -> solve(solver, run));
      run.progress().log(backend.name() + " ended as " + status + "\n");
      if (status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE) {
        run.progress().log("Iterations: " + solver.iterations() + "\n");
        return solved(solver.createSolutionResponseProto(), status, run.progress());
      }
      return new Outcome(
          run.stop().isRaised() ? Status.STOPPED : backend.meaningOf(status),
          null,
          "its arithmetic broke down");
    } finally {
      solver.delete();
    }
  }

  /** For its points on the way, it runs in ever longer legs, each from the basis of the last. */
  private MPSolver.ResultStatus solve(MPSolver solver, Run run) {
    for (long millis = FIRST_LEG_MILLIS; run.emphasis() == Emphasis.HEURISTIC; millis *= 2) {
      solver.setTimeLimit(millis);
      MPSolver.ResultStatus status = solver.solve();
      boolean feasible = status == MPSolver.ResultStatus.FEASIBLE;
      if (run.stop().isRaised()
          || millis > LONGEST_LEG_MILLIS
          || !(feasible || status == MPSolver.ResultStatus.NOT_SOLVED)) {
        return status;
      } else if (feasible) {
        solved(solver.createSolutionResponseProto(), status, run.progress());
      }
    }
    return solver.solve();
  }

  private Outcome solved(
      MPSolutionResponse response, MPSolver.ResultStatus status, SearchListener progress) {
    double[] values = new double[response.getVariableValueCount()];
    Arrays.setAll(values, response::getVariableValue);
    progress.solution(values);
    if (status != MPSolver.ResultStatus.OPTIMAL) {
      return Outcome.of(Status.STOPPED);
    }
    progress.bound(response.getObjectiveValue());
    double[] duals = new double[allRows];
    for (int i = 0; i < givenRows.length; i++) {
      duals[givenRows[i]] = response.getDualValue(i);
    }
    return new Outcome(Status.COMPLETE, duals, "");
  }
}
