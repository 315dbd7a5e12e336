package io.solveq.solvers.internal.highs;

import com.sun.jna.Pointer;
import io.solveq.common.internal.SolveOptions;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.solvers.internal.backend.Emphasis;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Outcome.Status;
import io.solveq.solvers.internal.backend.PreparedSearch;
import io.solveq.solvers.internal.backend.Run;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs HiGHS through its C API, which alone gives solutions, bounds and interrupts on the way. */
final class HighsSearch implements PreparedSearch {
  private static final int OPTIMAL = 7;
  private static final int ITERATION_LIMIT = 14;
  private static final int SMALL = 2000;

  private final HighsBackend backend;
  private final Program program;
  private final NamedObjective objective;
  private final int[] integrality;
  private final boolean mixedInteger;

  HighsSearch(HighsBackend backend, Program program, NamedObjective objective) {
    this.backend = backend;
    this.program = program;
    this.objective = objective;
    this.integrality = new int[program.columns().size()];
    Arrays.setAll(integrality, column -> program.columns().kind(column).isInteger() ? 1 : 0);
    this.mixedInteger = Arrays.stream(integrality).anyMatch(kind -> kind == 1);
  }

  @Override
  public Outcome run(Run run) {
    double[] start = mixedInteger ? withHelpers(run) : null;
    HighsApi.Listener listener =
        (type, message, out, in, data) -> hear(run, type, message, out, in);
    try (HighsModel model = new HighsModel(backend.api())) {
      listen(model, listener, run.progress().wantsLog());
      configure(model, run, run.stop().secondsLeft());
      if (!model.pass(program, objective, integrality)) {
        return Outcome.failed("it did not accept the formulation; its log says why");
      }
      if (start != null) {
        model.api.setSolution(model.handle, start, null, null, null);
      }
      model.api.run(model.handle);
      return outcome(model, run);
    } finally {
      Reference.reachabilityFence(listener);
    }
  }

  /**
   * The start, with values for the columns that lowering added. HiGHS can complete a start itself,
   * but would then report the bounds of that smaller search as if they were the program's.
   */
  private double @Nullable [] withHelpers(Run run) {
    double[] start = run.start();
    if (start == null || start.length == integrality.length) {
      return start;
    }
    try (HighsModel model = new HighsModel(backend.api())) {
      model.set("output_flag", false);
      configure(model, run, Math.min(1, run.stop().secondsLeft() / 10));
      model.pass(program, Programs.FEASIBILITY, integrality);
      model.api.changeColsBoundsByRange(model.handle, 0, start.length - 1, start, start);
      model.api.run(model.handle);
      return model.solution(integrality.length);
    }
  }

  private void listen(HighsModel model, HighsApi.Listener listener, boolean log) {
    model.api.setCallback(model.handle, listener, null);
    model.set("output_flag", log);
    model.api.startCallback(model.handle, HighsApi.ON_LOG);
    if (mixedInteger) {
      model.api.startCallback(model.handle, HighsApi.ON_IMPROVING_SOLUTION);
      model.api.startCallback(model.handle, HighsApi.ON_MIP_POLL);
      model.api.startCallback(model.handle, HighsApi.ON_ASKING_FOR_SOLUTION);
    } else if (program.rows().nonzeros() > SMALL) {
      model.api.startCallback(model.handle, HighsApi.ON_SIMPLEX_POLL);
      model.api.startCallback(model.handle, HighsApi.ON_INTERIOR_POINT_POLL);
    }
  }

  private void configure(HighsModel model, Run run, double seconds) {
    SolveOptions options = run.options();
    model.set("time_limit", seconds + 0.01);
    model.set("threads", options.threads());
    model.set("random_seed", options.seed() & Integer.MAX_VALUE);
    model.set("presolve", run.presolve() ? "choose" : "off");
    model.set("small_matrix_value", 1e-12);
    // HiGHS measures this on the scaled program, so it gets a margin.
    model.set("primal_feasibility_tolerance", run.feasibilityTolerance() / 10);
    model.set("mip_feasibility_tolerance", run.mixedIntegerTolerance());
    if (run.care() == Run.Care.TIGHT) {
      model.set("dual_feasibility_tolerance", 1e-10);
      model.set("qp_regularization_value", 1e-12);
    }
    // Its quadratic solver can cycle for ever, and does not listen for a stop.
    long size = (long) integrality.length + program.rows().size();
    model.set("qp_iteration_limit", (int) Math.min(Integer.MAX_VALUE, 1000 + 50 * size));
    model.set("mip_rel_gap", run.relativeGap());
    model.set("mip_abs_gap", run.absoluteGap());
    // This heuristic has a fixed effort, which is many times that of a whole small solve.
    model.set("mip_heuristic_run_feasibility_jump", program.rows().nonzeros() > SMALL);
    if (options.heuristicsOnly()) {
      model.set("mip_max_nodes", 1);
      model.set("mip_heuristic_effort", 1.0);
      model.set("mip_heuristic_run_feasibility_jump", true);
    }
    settingsFor(run.emphasis()).forEach(model::set);
    backend.parameters().read(options.solverParameters()).forEach(model::set);
  }

  private static Map<String, Object> settingsFor(Emphasis emphasis) {
    return switch (emphasis) {
      case USUAL, HEURISTIC, BOUND, NEIGHBOURHOOD -> Map.of();
      case INTERIOR_POINT -> Map.of("solver", "ipm");
      case LEAN ->
          Map.of(
              "mip_heuristic_run_rens", false,
              "mip_heuristic_run_root_reduced_cost", false,
              "mip_allow_restart", false,
              "mip_pscost_minreliable", 2,
              "mip_pool_soft_limit", 300);
    };
  }

  private void hear(Run run, int type, Pointer message, Pointer out, Pointer in) {
    HighsApi api = backend.api();
    if (type == HighsApi.ON_LOG) {
      run.progress().log(message.getString(0));
    } else if (type == HighsApi.ON_IMPROVING_SOLUTION) {
      Pointer values = api.getCallbackDataOutItem(out, "mip_solution");
      run.progress().solution(values.getDoubleArray(0, integrality.length));
    } else if (type == HighsApi.ON_ASKING_FOR_SOLUTION) {
      double[] offered = run.progress().offered();
      if (offered != null) {
        hand(offered, in);
      }
    } else {
      // An LP has no bound on the way, but its polls are still signs of life.
      run.progress()
          .bound(
              type == HighsApi.ON_MIP_POLL
                  ? api.getCallbackDataOutItem(out, "mip_dual_bound").getDouble(0)
                  : Double.NaN);
      in.setInt(0, run.stop().isRaised() ? 1 : 0);
    }
  }

  private void hand(double[] offered, Pointer in) {
    HighsApi api = backend.api();
    int[] columns = IntStream.range(0, offered.length).toArray();
    boolean taken =
        api.setCallbackSparseSolution(in, offered.length, columns, offered) == HighsApi.OK
            && (offered.length == integrality.length
                || api.repairCallbackSolution(in) == HighsApi.OK);
    // Those functions set this flag in another copy, which HiGHS then overwrites with ours.
    in.setInt(HighsApi.HAS_SOLUTION_AT, taken ? 1 : 0);
  }

  private Outcome outcome(HighsModel model, Run run) {
    int code = model.api.getModelStatus(model.handle);
    Status status =
        switch (code) {
          case OPTIMAL ->
              mixedInteger && stoppedAtGap(model, run) ? Status.STOPPED : Status.COMPLETE;
          case 8 -> Status.INFEASIBLE;
          case 9, 10 -> Status.NO_OPTIMUM;
          case 11, 12, 13, 16, 17 -> Status.STOPPED;
          case ITERATION_LIMIT ->
              objective.formula() instanceof Quadratic ? Status.FAILED : Status.STOPPED;
          case 18 -> Status.OUT_OF_MEMORY;
          default -> Status.FAILED;
        };
    if (status != Status.COMPLETE && status != Status.STOPPED) {
      return new Outcome(
          status,
          null,
          code == ITERATION_LIMIT ? "its iterations went in circles" : "its arithmetic broke down");
    }
    double[] values = model.solution(integrality.length);
    if (values != null) {
      run.progress().solution(values);
    }
    if (mixedInteger) {
      run.progress().bound(model.info("mip_dual_bound"));
    } else if (code == OPTIMAL) {
      run.progress().bound(model.api.getObjectiveValue(model.handle));
      double[] duals = new double[program.rows().size()];
      model.api.getSolution(model.handle, null, null, null, duals);
      return new Outcome(status, duals, "");
    }
    return Outcome.of(status);
  }

  /** HiGHS says "optimal" at the gap limit too. */
  private static boolean stoppedAtGap(HighsModel model, Run run) {
    double value = model.api.getObjectiveValue(model.handle);
    double gap = Math.abs(value - model.info("mip_dual_bound"));
    return gap > 1e-9 && gap <= Math.max(run.absoluteGap(), run.relativeGap() * Math.abs(value));
  }
}
