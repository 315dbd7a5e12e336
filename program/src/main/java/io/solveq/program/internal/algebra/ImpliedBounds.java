package io.solveq.program.internal.algebra;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Rows;
import java.util.Optional;
import java.util.stream.IntStream;

/** The bounds that the rows imply. They cut off no solution, whatever is rounded on the way. */
public final class ImpliedBounds {
  private static final int MOST_PASSES = 50;

  /** Covers the rounding of this arithmetic and of the data, relative to the terms of a row. */
  private static final double ROUNDING = 1e-13;

  /**
   * A bound is replaced only for this share of its range, or else two rows could creep for ever.
   */
  private static final double WORTHWHILE = 0.05;

  private final Columns columns;
  private final Rows rows;
  private final boolean onlyMissing;
  private boolean contradictory;

  private ImpliedBounds(Columns columns, Rows rows, boolean onlyMissing) {
    this.columns = columns;
    this.rows = rows;
    this.onlyMissing = onlyMissing;
  }

  /** A copy of the columns, with bounds as tight as are found quickly. */
  public static Columns of(Program program) {
    return tightened(program).columns;
  }

  /** Empty if some row cannot hold within them. */
  public static Optional<Columns> unlessContradictory(Program program) {
    return Optional.of(tightened(program)).filter(b -> !b.contradictory).map(b -> b.columns);
  }

  private static ImpliedBounds tightened(Program program) {
    ImpliedBounds bounds = new ImpliedBounds(program.columns().copy(), program.rows(), false);
    bounds.propagate();
    return bounds;
  }

  /** Gives whole bounds, in place, to the columns that lack them. */
  public static void fillIn(Program program) {
    Columns columns = program.columns();
    if (IntStream.range(0, columns.size())
        .anyMatch(column -> Double.isInfinite(Range.of(columns, column).magnitude()))) {
      new ImpliedBounds(columns, program.rows(), true).propagate();
    }
  }

  private void propagate() {
    boolean changed = true;
    for (int pass = 0; changed && pass < MOST_PASSES; pass++) {
      changed = false;
      for (int step = 0; step < rows.size(); step++) {
        // Going back and forth settles a chain of rows in either order.
        int row = pass % 2 == 0 ? step : rows.size() - 1 - step;
        changed |= fromSide(row, 1, rows.upper(row));
        changed |= fromSide(row, -1, -rows.lower(row));
      }
    }
  }

  /** Uses {@code sign * row <= limit}. */
  private boolean fromSide(int row, int sign, double limit) {
    if (Double.isInfinite(limit)) {
      return false;
    }
    AccurateSum leastSum = new AccurateSum();
    double size = Math.abs(limit);
    int unboundedTerm = -1;
    for (int term = rows.start(row); term < rows.start(row + 1); term++) {
      double least = least(term, sign);
      if (Double.isFinite(least)) {
        leastSum.add(least);
        size += Math.abs(least);
      } else if (unboundedTerm >= 0) {
        return false;
      } else {
        unboundedTerm = term;
      }
    }
    double slack = ROUNDING * size - leastSum.minus(limit);
    contradictory |= unboundedTerm < 0 && slack < 0;
    boolean changed = false;
    for (int term = rows.start(row); term < rows.start(row + 1); term++) {
      double coefficient = sign * rows.coefficient(term);
      if (coefficient != 0 && (unboundedTerm < 0 || term == unboundedTerm)) {
        double room = term == unboundedTerm ? slack : slack + least(term, sign);
        changed |= close(rows.column(term), coefficient > 0 ? 1 : -1, room / Math.abs(coefficient));
      }
    }
    return changed;
  }

  private double least(int term, int sign) {
    return Range.of(columns, rows.column(term)).times(sign * rows.coefficient(term)).least();
  }

  /** Uses {@code sign * column <= most}, but never empties a domain. */
  private boolean close(int column, int sign, double most) {
    Range old = Range.of(columns, column).times(sign);
    if (!Double.isFinite(most) || columns.kind(column).isSemi()) {
      return false;
    }
    // An integer that nearly fits may pass the check, so it is not rounded away.
    double bound = columns.kind(column).isInteger() ? Math.floor(most + 0.01) : most;
    bound = Math.max(old.least(), onlyMissing ? Math.ceil(bound) : bound);
    double span = Double.isFinite(old.least()) ? bound - old.least() : Math.abs(bound);
    if (onlyMissing
        ? Double.isFinite(old.greatest())
        : old.greatest() - bound <= WORTHWHILE * span) {
      return false;
    }
    Range closed = new Range(old.least(), bound).times(sign);
    columns.setBounds(column, closed.least() + 0.0, closed.greatest() + 0.0);
    return true;
  }
}
