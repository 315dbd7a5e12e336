package io.solveq.solvers.internal.lp;

import com.google.ortools.init.OrToolsVersion;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariableProto;
import io.solveq.common.internal.SolverName;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Features.Feature;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.PreparedSearch;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.SafeParameters;
import io.solveq.solvers.internal.natives.NativeLibraries;
import java.util.stream.IntStream;

/** What the two LP solvers of OR-Tools share: both are reached through {@link MPSolver}. */
abstract class LpBackend extends Backend {
  final NativeLibraries libraries;

  LpBackend(SolverName name, SafeParameters parameters, NativeLibraries libraries) {
    super(name.id(), parameters);
    this.libraries = libraries;
  }

  /** The solver's parameters for a run, as protocol buffer text. */
  abstract String settings(Run run);

  /** What a status other than optimal means, in a run that we did not stop. */
  abstract Outcome.Status meaningOf(MPSolver.ResultStatus status);

  @Override
  public String version() {
    libraries.loadOrTools();
    return OrToolsVersion.getVersionString();
  }

  @Override
  public PreparedSearch prepare(Program program, NamedObjective objective) {
    Features.of(program, objective).refuseAllBut(Feature.CONTINUOUS);
    Rows rows = program.rows();
    // MPSolver would drop the free rows without a word, and shift the duals of the others.
    int[] binding =
        IntStream.range(0, rows.size()).filter(r -> !Programs.isFree(rows, r)).toArray();
    return new LpSearch(this, model(program, objective, binding), binding, rows.size());
  }

  private static MPModelProto model(Program program, NamedObjective objective, int[] givenRows) {
    Linear costs = (Linear) objective.formula();
    Columns columns = program.columns();
    double[] dense = costs.dense(columns.size());
    MPModelProto.Builder model = MPModelProto.newBuilder();
    model.setMaximize(objective.sense() == Direction.MAXIMIZE).setObjectiveOffset(costs.constant());
    for (int column = 0; column < columns.size(); column++) {
      model.addVariable(
          MPVariableProto.newBuilder()
              .setLowerBound(columns.lower(column))
              .setUpperBound(columns.upper(column))
              .setObjectiveCoefficient(dense[column]));
    }
    Rows rows = program.rows();
    for (int row : givenRows) {
      MPConstraintProto.Builder constraint = MPConstraintProto.newBuilder();
      for (int term = rows.start(row); term < rows.start(row + 1); term++) {
        constraint.addVarIndex(rows.column(term)).addCoefficient(rows.coefficient(term));
      }
      model.addConstraint(constraint.setLowerBound(rows.lower(row)).setUpperBound(rows.upper(row)));
    }
    return model.build();
  }
}
