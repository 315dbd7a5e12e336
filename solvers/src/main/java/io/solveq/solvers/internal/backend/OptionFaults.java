package io.solveq.solvers.internal.backend;

import io.solveq.common.Fault;
import io.solveq.common.internal.SolveOptions;
import io.solveq.modeling.internal.check.ProgramText;
import java.util.ArrayList;
import java.util.List;

/** Refusals of options that several back ends share. */
public final class OptionFaults {
  private OptionFaults() {}

  /** For a solver that works in floating point, and has heuristics for this program or not. */
  public static List<Fault> ofFloatingPoint(
      String solver, SolveOptions options, boolean hasHeuristics) {
    List<Fault> faults = new ArrayList<>();
    tooTight(solver, "feasibility_tolerance", options.feasibilityTolerance(), faults);
    tooTight(solver, "integrality_tolerance", options.integralityTolerance(), faults);
    if (options.heuristicsOnly() && !hasHeuristics) {
      faults.add(
          Fault.at(
              "/options/heuristics_only",
              solver
                  + " has no heuristics for a continuous program, so it cannot honour"
                  + " heuristics_only. Leave it out"));
    }
    return faults;
  }

  private static void tooTight(String solver, String option, double value, List<Fault> faults) {
    if (value < Run.TIGHTEST) {
      faults.add(
          Fault.at(
              "/options/" + option,
              "%s cannot honour a %s of %s. Use 1e-9 or more"
                  .formatted(solver, option, ProgramText.number(value))));
    }
  }
}
