package io.solveq.e2e.benchmarks;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.SatParameters;
import com.sun.jna.Pointer;
import io.solveq.cli.stack.Installation;
import io.solveq.solvers.internal.highs.HighsApi;
import io.solveq.solvers.internal.natives.NativeLibraries;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The solvers as a program of one's own would call them: one thread, no callback and no log. */
final class DirectSolvers {
  static final Path NATIVE_CACHE = Installation.nativeCache(Benchmarks.FOLDER);
  static final NativeLibraries LIBRARIES = new NativeLibraries(NATIVE_CACHE);
  static final Highs HIGHS = LIBRARIES.bind("libhighs.", "Highs_", Highs.class);

  static {
    LIBRARIES.loadOrTools();
  }

  /** With what the service has no need to call. */
  public interface Highs extends HighsApi {
    int readModel(Pointer highs, String file);

    int getNumNz(Pointer highs);
  }

  record Packed(double value, List<Integer> items) {}

  private DirectSolvers() {}

  static Packed cpSat(PackingProblem problem, Consumer<SatParameters.Builder> tuning) {
    CpModel model = new CpModel();
    BoolVar[] packed = new BoolVar[problem.values().length];
    Arrays.setAll(packed, item -> model.newBoolVar(""));
    for (int row = 0; row < problem.capacities().length; row++) {
      model.addLessOrEqual(
          LinearExpr.weightedSum(packed, problem.weights()[row]), problem.capacities()[row]);
    }
    model.maximize(LinearExpr.weightedSum(packed, problem.values()));
    CpSolver solver = new CpSolver();
    tuning.accept(
        solver.getParameters().setNumWorkers(1).setRandomSeed(0).setCatchSigintSignal(false));
    solver.solve(model);
    return new Packed(
        solver.objectiveValue(),
        IntStream.range(0, packed.length)
            .filter(item -> solver.booleanValue(packed[item]))
            .boxed()
            .toList());
  }

  /** With the tolerances that a job has by default, so that the search is the same. */
  static double highs(Path file, int nodes) {
    Pointer highs = quietHighs();
    try {
      HIGHS.setIntOptionValue(highs, "threads", 1);
      HIGHS.setIntOptionValue(highs, "mip_max_nodes", nodes);
      HIGHS.setDoubleOptionValue(highs, "mip_rel_gap", 0);
      HIGHS.setDoubleOptionValue(highs, "mip_abs_gap", 0);
      HIGHS.setDoubleOptionValue(highs, "small_matrix_value", 1e-12);
      HIGHS.setDoubleOptionValue(highs, "primal_feasibility_tolerance", 1e-6 / 10);
      HIGHS.readModel(highs, file.toString());
      HIGHS.run(highs);
      return HIGHS.getObjectiveValue(highs);
    } finally {
      HIGHS.destroy(highs);
    }
  }

  static Pointer quietHighs() {
    Pointer highs = HIGHS.create();
    HIGHS.setBoolOptionValue(highs, "output_flag", 0);
    return highs;
  }
}
