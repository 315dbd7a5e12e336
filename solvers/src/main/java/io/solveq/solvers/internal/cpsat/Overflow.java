package io.solveq.solvers.internal.cpsat;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.IntegerVariableProto;
import java.util.List;

/** CP-SAT 9.15's presolve can lose the optimum when the sums of a row pass 2^31. */
final class Overflow {
  private static final double LARGEST_SAFE_SUM = 0x1p31;

  private Overflow() {}

  static boolean isRuledOut(CpModelProto model) {
    CpObjectiveProto objective = model.getObjective();
    return !model.hasFloatingPointObjective()
        && isSmall(model, objective.getVarsList(), objective.getCoeffsList())
        && model.getConstraintsList().stream()
            .map(ConstraintProto::getLinear)
            .allMatch(row -> isSmall(model, row.getVarsList(), row.getCoeffsList()));
  }

  private static boolean isSmall(CpModelProto model, List<Integer> variables, List<Long> factors) {
    double sum = 0;
    for (int i = 0; i < variables.size(); i++) {
      int reference = variables.get(i);
      IntegerVariableProto variable = model.getVariables(Math.max(reference, -reference - 1));
      double most =
          Math.max(
              -(double) variable.getDomain(0),
              (double) variable.getDomain(variable.getDomainCount() - 1));
      sum += Math.abs((double) factors.get(i)) * most;
    }
    return sum < LARGEST_SAFE_SUM;
  }
}
