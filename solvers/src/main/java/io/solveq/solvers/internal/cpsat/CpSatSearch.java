package io.solveq.solvers.internal.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.PartialVariableAssignment;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolutionCallback;
import com.google.ortools.sat.SolveWrapper;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.check.Tolerances;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Outcome.Status;
import io.solveq.solvers.internal.backend.PreparedSearch;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.SearchListener;
import io.solveq.solvers.internal.natives.NativeLibraries;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Runs CP-SAT on the model that {@code writer} makes for a feasibility tolerance. */
final class CpSatSearch implements PreparedSearch {
  private final NativeLibraries libraries;
  private final DoubleFunction<CpModelProto> writer;
  private final CpModelProto usual;
  private final NamedObjective objective;
  private final Features features;

  CpSatSearch(
      NativeLibraries libraries,
      DoubleFunction<CpModelProto> writer,
      NamedObjective objective,
      Features features) {
    this.libraries = libraries;
    this.writer = writer;
    this.usual = writer.apply(Tolerances.DEFAULT.feasibility());
    this.objective = objective;
    this.features = features;
  }

  @Override
  public boolean isExact() {
    return Overflow.isRuledOut(usual);
  }

  @Override
  public Outcome run(Run run) {
    libraries.loadOrTools();
    double tolerance = run.feasibilityTolerance();
    CpModelProto model =
        tolerance == Tolerances.DEFAULT.feasibility() ? usual : writer.apply(tolerance);
    Portfolio portfolio = new Portfolio(model, features, run);
    CpModelProto hinted = withStart(model, run, portfolio);
    if (portfolio.startsWithSprint()) {
      CpSolverResponse sprint = solve(hinted, portfolio.sprint(), run, true);
      boolean unfinished =
          sprint.getStatus() == CpSolverStatus.FEASIBLE
              || sprint.getStatus() == CpSolverStatus.UNKNOWN;
      Outcome outcome = outcome(sprint, run);
      if (!unfinished || run.stop().isRaised()) {
        return outcome;
      }
      hinted = sprint.getSolutionCount() > 0 ? withHint(model, sprint.getSolutionList()) : hinted;
      run.progress().log("\nOne worker did not finish at once, so the full search begins.\n");
    }
    return outcome(solve(hinted, portfolio.search(), run, true), run);
  }

  private CpModelProto withStart(CpModelProto model, Run run, Portfolio portfolio) {
    double[] start = run.start();
    if (start == null) {
      return model;
    }
    CpModelProto hinted = withHint(model, Arrays.stream(start).mapToObj(Math::round).toList());
    if (start.length == model.getVariablesCount()) {
      return hinted;
    }
    CpSolverResponse completed = solve(hinted, portfolio.completion(), run, false);
    return completed.getSolutionCount() > 0 ? withHint(model, completed.getSolutionList()) : hinted;
  }

  private static CpModelProto withHint(CpModelProto model, List<Long> values) {
    PartialVariableAssignment.Builder hint = PartialVariableAssignment.newBuilder();
    IntStream.range(0, values.size()).forEach(hint::addVars);
    return model.toBuilder().setSolutionHint(hint.addAllValues(values)).build();
  }

  /** Native objects are freed here, since their finalizers would run far too late. */
  private CpSolverResponse solve(
      CpModelProto hinted, SatParameters parameters, Run run, boolean report) {
    SolveWrapper solver = new SolveWrapper();
    SolutionCallback solutions = new Solutions(run.progress(), hinted);
    try {
      solver.setParameters(parameters);
      if (report && Portfolio.optimizes(hinted)) {
        solver.addSolutionCallback(solutions);
      }
      if (parameters.getLogSearchProgress()) {
        solver.addLogCallback(new LogListener(hinted.getObjective(), run.progress()));
      }
      return run.stop().interrupting(solver::stopSearch, () -> solver.solve(hinted));
    } finally {
      solver.delete();
      solutions.delete();
    }
  }

  private Outcome outcome(CpSolverResponse response, Run run) {
    CpSolverStatus status = response.getStatus();
    if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
      double[] values = new double[response.getSolutionCount()];
      Arrays.setAll(values, response::getSolution);
      run.progress().solution(values);
      run.progress()
          .bound(
              Portfolio.optimizes(usual)
                  ? bound(response, run)
                  : objective.formula().evaluate(values));
    }
    // CP-SAT says OPTIMAL at the gap limit too.
    boolean closed =
        response.getObjectiveValue() == response.getBestObjectiveBound()
            || (usual.hasFloatingPointObjective() && run.absoluteGap() == 0);
    return switch (status) {
      case OPTIMAL -> Outcome.of(closed ? Status.COMPLETE : Status.STOPPED);
      case FEASIBLE, UNKNOWN -> Outcome.of(Status.STOPPED);
      case INFEASIBLE -> Outcome.of(Status.INFEASIBLE);
      case MODEL_INVALID, UNRECOGNIZED -> Outcome.failed(response.getSolutionInfo());
    };
  }

  private double bound(CpSolverResponse response, Run run) {
    return usual.hasFloatingPointObjective() && response.getStatus() == CpSolverStatus.OPTIMAL
        ? new FloatObjective(usual).boundAtOptimum(response, run.absoluteGap())
        : response.getBestObjectiveBound();
  }

  private static final class Solutions extends SolutionCallback {
    private final SearchListener progress;
    private final CpModelProto model;

    Solutions(SearchListener progress, CpModelProto model) {
      this.progress = progress;
      this.model = model;
    }

    @Override
    public void onSolutionCallback() {
      double[] values = new double[model.getVariablesCount()];
      Arrays.setAll(values, this::solutionIntegerValue);
      progress.solution(values);
      // Only its last bound allows for the error in scaling a floating-point objective.
      progress.bound(model.hasObjective() ? bestObjectiveBound() : Double.NaN);
    }
  }
}
