package io.solveq.solvers.internal.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.FloatObjectiveProto;
import java.util.List;

/** A model's floating-point objective, which CP-SAT rounds to whole costs by itself. */
record FloatObjective(CpModelProto model) {
  /** It is absolute, and the default would round small costs away. */
  double wantedPrecision() {
    return 1e-9
        * model.getFloatingPointObjective().getCoeffsList().stream()
            .mapToDouble(Math::abs)
            .filter(cost -> cost > 0)
            .min()
            .orElse(1);
  }

  /**
   * The bound that CP-SAT 9.15 gives with such an optimum can be off by the whole cost of a
   * variable that its presolve has removed. No more than the rounding and the gap can be missing.
   */
  double boundAtOptimum(CpSolverResponse optimum, double absoluteGap) {
    double sign = model.getFloatingPointObjective().getMaximize() ? -1 : 1;
    double own = sign * optimum.getObjectiveValue() - absoluteGap - 2 * roundingError();
    return sign * Math.max(own, sign * optimum.getBestObjectiveBound());
  }

  /** It scales costs by a power of two until they are precise enough, or their sum nears 2^53. */
  private double roundingError() {
    FloatObjectiveProto objective = model.getFloatingPointObjective();
    double values = 0;
    double largestSum = 0;
    for (int term = 0; term < objective.getVarsCount(); term++) {
      List<Long> domain = model.getVariables(objective.getVars(term)).getDomainList();
      double value = Math.max(Math.abs(domain.get(0)), Math.abs(domain.get(domain.size() - 1)));
      values += value;
      largestSum += value * Math.abs(objective.getCoeffs(term));
    }
    return Math.max(wantedPrecision(), values * largestSum / 0x1p52);
  }
}
