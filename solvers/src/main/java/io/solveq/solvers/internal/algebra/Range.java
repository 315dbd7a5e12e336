package io.solveq.solvers.internal.algebra;

import io.solveq.modeling.internal.program.Columns;
import io.solveq.modeling.internal.program.Linear;

/** The least and greatest value that an expression can take within its columns' bounds. */
public record Range(double least, double greatest) {
  public static Range of(Columns columns, int column) {
    double lower = columns.lower(column);
    double upper = columns.upper(column);
    return columns.kind(column).isSemi()
        ? new Range(Math.min(0, lower), Math.max(0, upper))
        : new Range(lower, upper);
  }

  public static Range of(Columns columns, Linear linear) {
    double least = linear.constant();
    double greatest = linear.constant();
    for (int i = 0; i < linear.size(); i++) {
      Range term = of(columns, linear.columns()[i]).times(linear.coefficients()[i]);
      least += term.least;
      greatest += term.greatest;
    }
    return new Range(least, greatest);
  }

  public Range times(double factor) {
    if (factor == 0) {
      return new Range(0, 0);
    }
    return factor > 0
        ? new Range(least * factor, greatest * factor)
        : new Range(greatest * factor, least * factor);
  }

  public Range times(Range other) {
    Range low = times(other.least);
    Range high = times(other.greatest);
    return new Range(Math.min(low.least, high.least), Math.max(low.greatest, high.greatest));
  }

  public double magnitude() {
    return Math.max(Math.abs(least), Math.abs(greatest));
  }
}
