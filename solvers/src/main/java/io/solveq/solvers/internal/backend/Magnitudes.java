package io.solveq.solvers.internal.backend;

import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.algebra.Range;
import io.solveq.program.internal.text.ProgramText;
import java.util.Arrays;

/** Refuses numbers that a floating-point solver would silently take for zero or for infinity. */
public final class Magnitudes {
  /** From here on, HiGHS and SCIP read a number as infinite. */
  public static final double INFINITE = 1e20;

  private Magnitudes() {}

  /** A tiny coefficient is refused only if its column's bounds let the term matter. */
  public static void requireWithin(
      Program program, NamedObjective objective, double smallest, double largest) {
    Rows rows = program.rows();
    for (int row = 0; row < rows.size(); row++) {
      for (int term = rows.start(row); term < rows.start(row + 1); term++) {
        double size = Math.abs(rows.coefficient(term));
        if (size >= largest || (size <= smallest && matters(program, term))) {
          throw new Unsupported(
              "%s has the coefficient %s, which is outside its range; rescale that constraint"
                  .formatted(rows.label(row).name(), ProgramText.number(rows.coefficient(term))));
        }
      }
    }
    if (objective.formula() instanceof Linear linear
        && Arrays.stream(linear.coefficients()).anyMatch(cost -> Math.abs(cost) >= INFINITE)) {
      throw new Unsupported("the objective has a coefficient of 1e20 or more; rescale it");
    }
  }

  private static boolean matters(Program program, int term) {
    double reach = Range.of(program.columns(), program.rows().column(term)).magnitude();
    return reach < INFINITE && reach * Math.abs(program.rows().coefficient(term)) > 1e-7;
  }
}
