package io.solveq.program.internal.sparse;

import java.util.Arrays;

/**
 * The factorization L D L' of a quasi-definite matrix: one whose leading block is positive definite
 * and whose trailing block is negative definite. It exists in any order of elimination, so the
 * pattern is found once. Subclasses supply the arithmetic.
 */
public abstract sealed class Ldl permits DoubleLdl, DoubleDoubleLdl {
  final FactorPattern pattern;

  /** Each column has a place for every row of its panel. The pivot stands on the diagonal. */
  final double[][] columns;

  /** Where each row of the panel at hand lies in the column that is being updated. */
  final int[] targets;

  /** The sum of the sizes of all that went into each pivot. */
  final double[] pivotTerms;

  private final double rounding;
  private final Runnable heartbeat;

  Ldl(FactorPattern pattern, double rounding, Runnable heartbeat) {
    this.pattern = pattern;
    this.rounding = rounding;
    this.heartbeat = heartbeat;
    columns = newColumns(pattern);
    targets = new int[columns.length];
    pivotTerms = new double[columns.length];
  }

  static double[][] newColumns(FactorPattern pattern) {
    return Arrays.stream(pattern.rows)
        .map(rows -> new double[rows.length])
        .toArray(double[][]::new);
  }

  /**
   * Factors the pattern's matrix with this diagonal, of which the first {@code positives} entries
   * belong to the positive block. Returns false if a pivot had the wrong sign or was lost in
   * rounding; it is then replaced, which gives the factor of a matrix nearby.
   */
  public final boolean factor(double[] diagonal, int positives) {
    load(diagonal);
    boolean intact = true;
    for (int first = 0, end = 0; first < columns.length; first = end) {
      int[] rows = pattern.rows[first];
      for (int at = 0; at < rows.length; at++) {
        heartbeat.run();
        int column = rows[at];
        int panel = pattern.panelStart[column];
        if (at == 0 || panel != pattern.panelStart[rows[at - 1]]) {
          locate(rows, at, pattern.rows[column]);
        }
        if (end > first) {
          update(column, first, end, at);
        }
        if (panel == first) {
          intact &= settlePivot(column, at, pattern.order[column] < positives ? 1 : -1);
          end++;
        }
      }
    }
    return intact;
  }

  public final double[] solve(double[] rightSide) {
    double[] permuted = new double[columns.length];
    Arrays.setAll(permuted, column -> rightSide[pattern.order[column]]);
    heartbeat.run();
    substitute(permuted);
    double[] solution = new double[columns.length];
    Arrays.setAll(solution, index -> permuted[pattern.place[index]]);
    return solution;
  }

  private void load(double[] diagonal) {
    OffDiagonal matrix = pattern.matrix;
    for (int column = 0; column < columns.length; column++) {
      int index = pattern.order[column];
      int[] rows = pattern.rows[column];
      if (pattern.panelStart[column] == column) {
        for (int at = 0; at < rows.length; at++) {
          targets[rows[at]] = at;
        }
      }
      clear(column);
      columns[column][targets[column]] = diagonal[index];
      pivotTerms[column] = Math.abs(diagonal[index]);
      for (int entry = matrix.start()[index]; entry < matrix.start()[index + 1]; entry++) {
        int row = pattern.place[matrix.index()[entry]];
        if (row > column) {
          columns[column][targets[row]] = matrix.value()[entry];
        }
      }
    }
  }

  private void locate(int[] rows, int from, int[] among) {
    for (int at = from, next = 0; at < rows.length; at++) {
      targets[at] =
          among[next] == rows[at] ? next : Arrays.binarySearch(among, next, among.length, rows[at]);
      next = targets[at] + 1;
    }
  }

  private boolean settlePivot(int column, int at, int sign) {
    double pivot = columns[column][at];
    double noise = rounding * pivotTerms[column];
    boolean intact = sign * pivot > noise;
    if (!intact) {
      // Too large a pivot only damps one direction, while too small a one spoils all that follow.
      columns[column][at] = sign * 1000 * Math.max(noise, Math.abs(pivot));
    }
    divideByPivot(column, at);
    return intact;
  }

  abstract void clear(int column);

  /**
   * Subtracts from a column what the finished columns from {@code first} up to {@code end} add to
   * it. They share a panel, in which the column's own row has the place {@code at}.
   */
  abstract void update(int column, int first, int end, int at);

  abstract void divideByPivot(int column, int at);

  /** Solves in place, in the order of elimination. */
  abstract void substitute(double[] vector);
}
