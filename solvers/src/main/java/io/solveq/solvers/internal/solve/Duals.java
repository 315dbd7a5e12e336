package io.solveq.solvers.internal.solve;

import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.algebra.Formulas;
import java.util.Arrays;

/**
 * The objective's change per unit of a row's right-hand side, and per unit of a column's active
 * bound. That holds whether it is minimized or maximized.
 */
record Duals(double[] ofRows, double[] reducedCosts) {
  /** Reduced costs are computed here, so that they mean the same for every solver. */
  static Duals of(Program program, Formula objective, double[] solution, double[] ofRows) {
    double[] reduced = Formulas.linearPart(objective).dense(program.columns().size());
    if (objective instanceof Quadratic form) {
      for (int k = 0; k < form.first().length; k++) {
        reduced[form.first()[k]] += form.coefficients()[k] * solution[form.second()[k]];
        reduced[form.second()[k]] += form.coefficients()[k] * solution[form.first()[k]];
      }
    }
    double[] largestTerm = new double[reduced.length];

    Rows rows = program.rows();
    for (int row = 0; row < rows.size(); row++) {
      for (int term = rows.start(row); term < rows.start(row + 1); term++) {
        int column = rows.column(term);
        double price = ofRows[row] * rows.coefficient(term);
        reduced[column] -= price;
        largestTerm[column] = Math.max(largestTerm[column], Math.abs(price));
      }
    }
    Arrays.setAll(reduced, c -> Math.abs(reduced[c]) <= 1e-11 * largestTerm[c] ? 0 : reduced[c]);
    return new Duals(ofRows, reduced);
  }
}
