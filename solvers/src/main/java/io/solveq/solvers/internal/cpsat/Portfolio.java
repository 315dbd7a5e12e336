package io.solveq.solvers.internal.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.SatParameters;
import com.google.protobuf.TextFormat;
import io.solveq.common.internal.SolveOptions;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.solvers.internal.backend.Emphasis;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Features.Feature;
import io.solveq.solvers.internal.backend.Run;
import java.util.List;
import org.apache.commons.io.function.Uncheck;

/**
 * Chooses CP-SAT's workers. Its default portfolio assumes eight cores or more; with fewer, it
 * matters which complete search gets one, and that neighbourhood search still runs.
 */
final class Portfolio {
  private static final int FULL_PORTFOLIO_THREADS = 8;
  private static final int SMALL_MODEL_BYTES = 100_000;

  /** In CP-SAT's deterministic seconds, so that where the sprint ends is repeatable. */
  private static final double SPRINT_EFFORT = 0.05;

  private final CpModelProto model;
  private final Run run;
  private final boolean relaxationHelps;
  private final boolean mayOverflow;

  Portfolio(CpModelProto model, Features features, Run run) {
    this.model = model;
    this.run = run;
    boolean schedules =
        features.hasAny(Feature.SCHEDULING)
            || model.getConstraintsList().stream().anyMatch(rule -> rule.hasInterval());
    this.relaxationHelps = optimizes(model) && !schedules;
    this.mayOverflow = !Overflow.isRuledOut(model);
  }

  static boolean optimizes(CpModelProto model) {
    return model.hasObjective() || model.hasFloatingPointObjective();
  }

  /** Most small models are solved by one worker before several could be started. */
  boolean startsWithSprint() {
    SolveOptions options = run.options();
    return options.threads() > 1
        && !options.heuristicsOnly()
        && options.solverParameters().isEmpty()
        && model.getSerializedSize() <= SMALL_MODEL_BYTES;
  }

  SatParameters sprint() {
    return single().setMaxDeterministicTime(SPRINT_EFFORT).build();
  }

  /** Finds the values of helper variables, since CP-SAT tends to ignore a partial hint. */
  SatParameters completion() {
    return single()
        .setFixVariablesToTheirHintedValue(true)
        .setStopAfterFirstSolution(true)
        .setMaxTimeInSeconds(Math.min(2, run.stop().secondsLeft() / 10))
        .setLogSearchProgress(false)
        .build();
  }

  SatParameters search() {
    SolveOptions options = run.options();
    SatParameters.Builder parameters = shared().setNumWorkers(options.threads());
    if (options.heuristicsOnly() || run.emphasis() == Emphasis.NEIGHBOURHOOD) {
      // With no objective there is no neighbourhood to improve, and local search does the work.
      parameters.setUseLnsOnly(optimizes(model)).setUseLsOnly(!optimizes(model));
      parameters.setInterleaveSearch(options.threads() == 1);
    } else if (options.solverParameters().isEmpty() && options.threads() < FULL_PORTFOLIO_THREADS) {
      fewWorkers(parameters, options.threads());
    }
    if (run.emphasis() == Emphasis.BOUND) {
      parameters.setOptimizeWithCore(true).setLinearizationLevel(relaxationHelps ? 0 : 1);
    } else if (run.emphasis() == Emphasis.HEURISTIC) {
      parameters.setSearchBranching(
          SatParameters.SearchBranching.PORTFOLIO_WITH_QUICK_RESTART_SEARCH);
      parameters.setLinearizationLevel(0);
    }
    String own = CpSatBackend.PARAMETERS.asProtoText(options.solverParameters());
    Uncheck.run(() -> TextFormat.merge(own, parameters));
    return parameters.build();
  }

  private void fewWorkers(SatParameters.Builder parameters, int threads) {
    if (threads == 1) {
      parameters.setLinearizationLevel(relaxationHelps ? 2 : 0);
      return;
    }
    List<String> searches =
        relaxationHelps
            ? List.of("max_lp", "core", "default_lp", "quick_restart", "pseudo_costs")
            : List.of("no_lp", "default_lp", "quick_restart_no_lp", "max_lp", "quick_restart");
    int complete = Math.min(searches.size(), threads - Math.max(1, threads / 3));
    parameters.addAllSubsolvers(searches.subList(0, complete)).setNumFullSubsolvers(complete);
  }

  private SatParameters.Builder single() {
    return shared().setNumWorkers(1).setLinearizationLevel(relaxationHelps ? 2 : 0);
  }

  private SatParameters.Builder shared() {
    SatParameters.Builder parameters = SatParameters.newBuilder();
    if (mayOverflow) {
      parameters.setPresolveInclusionWorkLimit(0);
    }
    if (model.hasFloatingPointObjective()) {
      parameters.setMipWantedPrecision(new FloatObjective(model).wantedPrecision());
    }
    return parameters
        // Only a backstop: CP-SAT gives up early when it fears that it might overrun its own limit.
        .setMaxTimeInSeconds(run.stop().secondsLeft() * 1.5 + 10)
        .setRandomSeed(run.options().seed())
        .setCpModelPresolve(run.presolve())
        .setRelativeGapLimit(gapMeansTheSame() ? run.relativeGap() : 0)
        .setAbsoluteGapLimit(run.absoluteGap())
        .setCatchSigintSignal(false)
        .setLogSearchProgress(run.progress().wantsLog())
        .setLogToStdout(false);
  }

  /** CP-SAT divides by max(1, |objective|), which is our divisor if the objective is whole. */
  private boolean gapMeansTheSame() {
    return Math.abs(model.getObjective().getScalingFactor()) == 1
        && Programs.isWhole(model.getObjective().getOffset())
        && run.relativeGap() < 1;
  }
}
