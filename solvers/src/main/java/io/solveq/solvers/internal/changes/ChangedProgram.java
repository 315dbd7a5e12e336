package io.solveq.solvers.internal.changes;

import io.solveq.common.Violation;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.check.Breach;
import io.solveq.program.internal.check.Checker;
import io.solveq.program.internal.check.Tolerances;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A formulation after a job's changes. {@code program} is what is solved. {@code strict} has what
 * the changes add, but still has in full each constraint that they omit or relax: those are the
 * {@code waived} ones, numbered rows first and then rules.
 */
public record ChangedProgram(
    Program program, Program strict, BitSet waived, List<Requirement> requirements) {

  /** The waived constraints that a solution of the program breaks. */
  public List<Violation> waivedViolations(double[] values, Tolerances tolerances) {
    return waived.isEmpty()
        ? List.of()
        : breaches(values, tolerances).stream().map(ChangedProgram::violation).toList();
  }

  /**
   * What the values break of the strict formulation. Any breach hides those of lazy constraints.
   */
  public List<Breach> breaches(double[] values, Tolerances tolerances) {
    return Checker.check(strict, values, tolerances, Integer.MAX_VALUE).breaches();
  }

  /** What the values break of the constraints that are not waived. */
  public List<Breach> breachesInForce(double[] values, Tolerances tolerances) {
    return Checker.check(inForce(strict, waived), values, tolerances, Integer.MAX_VALUE).breaches();
  }

  static Program inForce(Program strict, BitSet waived) {
    int rows = strict.rows().size();
    return Programs.subset(strict, row -> !waived.get(row), rule -> !waived.get(rows + rule));
  }

  /** From the rows of the program to those of the strict one, where an omitted row has 0. */
  public double[] byStrictRow(double[] byRow) {
    if (waived.isEmpty()) {
      return byRow;
    }
    double[] placed = new double[strict.rows().size()];
    Map<Label, Integer> relaxed = new HashMap<>();
    int row = 0;
    for (int place = 0; place < placed.length; place++) {
      if (waived.get(place)) {
        relaxed.put(strict.rows().label(place), place);
      } else {
        placed[place] = byRow[row++];
      }
    }
    for (; row < program.rows().size(); row++) {
      Integer place = relaxed.get(program.rows().label(row));
      if (place != null) {
        placed[place] = byRow[row];
      }
    }
    return placed;
  }

  public boolean isWaived(Breach breach) {
    return switch (breach.kind()) {
      case ROW -> waived.get(breach.index());
      case RULE -> waived.get(strict.rows().size() + breach.index());
      case BOUND, INTEGRALITY -> false;
    };
  }

  /** JSON has no infinity, which is the amount where a function is undefined. */
  public static Violation violation(Breach breach) {
    Label label = breach.label();
    double amount = Double.isFinite(breach.amount()) ? breach.amount() : Double.MAX_VALUE;
    return new Violation(label.name(), label.family(), label.key(), breach.text(), amount);
  }
}
