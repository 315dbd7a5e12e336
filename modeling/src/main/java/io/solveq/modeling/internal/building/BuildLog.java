package io.solveq.modeling.internal.building;

import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.Stage;
import io.solveq.program.internal.algebra.Spread;
import io.solveq.program.internal.text.ProgramText;
import java.util.List;

/** Says what a build made, and warns of what often goes wrong. */
final class BuildLog {
  /** A row whose coefficients differ by more than this has small ones that the tolerance hides. */
  private static final double WIDEST_ROW = 1e6;

  private static final double WIDEST_MATRIX = 1e9;

  private BuildLog() {}

  static void write(Draft draft, long nanos) {
    for (Family family : draft.families.values()) {
      draft.log.accept(line(draft, family));
      if (family.count == 0 && !family.switchedOff && !family.isHelper()) {
        draft.log.accept("warning: " + family.name + " is empty");
      }
    }
    warnOfRanges(draft);
    Program program = draft.program;
    int constraints = program.constraintCount();
    draft.log.accept(
        "built %s variables, %s constraints and %s linear nonzeros in %s"
            .formatted(
                program.columns().size(), constraints, program.rows().nonzeros(), millis(nanos)));
  }

  private static String line(Draft draft, Family family) {
    String head =
        (family.holdsVariables ? "variables " : "constraints ")
            + Label.of(family.name, family.dimensions).name()
            + ": ";
    if (family.switchedOff) {
      return head + "switched off";
    }
    if (family.holdsVariables) {
      return head + family.count + " in " + millis(family.nanos);
    }
    List<String> used = draft.usedBy(family).stream().map(other -> other.name).toList();
    return head
        + (family.count + " with " + family.nonzeros + " nonzeros in " + millis(family.nanos))
        + (used.isEmpty() ? "" : ", using " + String.join(", ", used));
  }

  private static void warnOfRanges(Draft draft) {
    Rows rows = draft.program.rows();
    Spread matrix = new Spread();
    Spread worst = new Spread();
    int worstRow = -1;
    for (int row = 0; row < rows.size(); row++) {
      Spread spread = new Spread();
      for (int term = rows.start(row); term < rows.start(row + 1); term++) {
        spread.add(rows.coefficient(term));
        matrix.add(rows.coefficient(term));
      }
      if (ratio(spread) > ratio(worst)) {
        worst = spread;
        worstRow = row;
      }
    }
    if (ratio(worst) > WIDEST_ROW) {
      draft.log.accept(warning(worst, rows.label(worstRow).name()));
    } else if (ratio(matrix) > WIDEST_MATRIX) {
      draft.log.accept(warning(matrix, "the constraints"));
    }
    for (Stage stage : draft.program.stages()) {
      Spread costs = Spread.ofCosts(stage.objective().formula());
      if (stage.objective().formula() instanceof Linear && ratio(costs) > WIDEST_MATRIX) {
        draft.log.accept(warning(costs, "the objective " + stage.objective().name()));
      }
    }
  }

  private static String millis(long nanos) {
    return Math.round(nanos / 1e5) / 10.0 + " ms";
  }

  private static double ratio(Spread spread) {
    return spread.greatest() / spread.least();
  }

  private static String warning(Spread spread, String where) {
    return "warning: the coefficients of %s range from %s to %s, which invites numerical trouble."
            .formatted(
                where, ProgramText.number(spread.least()), ProgramText.number(spread.greatest()))
        + " Use other units or tighter bounds";
  }
}
