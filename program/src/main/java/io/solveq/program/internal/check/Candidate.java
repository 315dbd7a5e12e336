package io.solveq.program.internal.check;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Formula;

/** Values under test, one for each column. */
public record Candidate(Columns columns, double[] values, Tolerances tolerances) {
  public double valueOf(Formula formula) {
    return formula.evaluate(values);
  }

  /** Of a binary column. */
  public boolean isSet(int column) {
    return values[column] > 0.5;
  }

  public Miss outside(Formula body, double lower, double upper) {
    return Activity.of(columns, body, values).outside(lower, upper);
  }
}
