package io.solveq.program.internal.sparse;

import java.util.Arrays;

/**
 * Where the factor of a matrix has entries. Columns are numbered in their order of elimination, and
 * neighbours with the same rows form a panel, which is worked on as a dense block.
 */
public final class FactorPattern {
  private static final int NONE = -1;

  /** A panel this wide still fits in a processor's cache. */
  private static final int WIDEST_PANEL = 32;

  final OffDiagonal matrix;

  /** The index in the matrix of each column, and the inverse. */
  final int[] order;

  final int[] place;

  /** The first column of each column's panel. */
  final int[] panelStart;

  /** For each column, the sorted rows of its panel, which begin with the panel's own columns. */
  final int[][] rows;

  private final long availableBytes;
  private long entries;
  private double work;

  /** {@code heartbeat} is run often, and may throw to end the work. */
  public FactorPattern(OffDiagonal matrix, long availableBytes, Runnable heartbeat) {
    this.matrix = matrix;
    this.availableBytes = availableBytes;
    order = MinimumDegree.order(matrix, heartbeat);
    place = new int[order.length];
    panelStart = new int[order.length];
    rows = new int[order.length][];
    renumberInPostorder(eliminationTree());
    int[] parent = eliminationTree();
    int[] heights = new int[order.length];
    Arrays.setAll(panelStart, column -> column);
    forEachEntry(parent, heartbeat, (row, column) -> count(heights, column));
    entries = 0;
    for (int column = 0; column < order.length; column++) {
      boolean joins =
          column > 0
              && parent[column - 1] == column
              && heights[column - 1] == heights[column] + 1
              && column - panelStart[column - 1] < WIDEST_PANEL;
      panelStart[column] = joins ? panelStart[column - 1] : column;
      rows[column] = joins ? rows[column - 1] : new int[heights[column]];
      entries += rows[column].length;
      work += (double) heights[column] * heights[column] / 2;
    }
    int[] filled = new int[order.length];
    forEachEntry(parent, heartbeat, (row, panel) -> rows[panel][filled[panel]++] = row);
  }

  /** What a factor may take of the heap, with room left for the work around it. */
  public static long availableHeap() {
    return Runtime.getRuntime().maxMemory() / 3 * 2;
  }

  /** The multiplications of one factorization. */
  public double work() {
    return work;
  }

  public long entries() {
    return entries;
  }

  /** Whether there is room for a factor with so many doubles to an entry. */
  public boolean fits(int doubles) {
    return entries * (doubles * Double.BYTES + 1) <= availableBytes;
  }

  private void count(int[] heights, int column) {
    heights[column]++;
    entries++;
    if (!fits(1)) {
      throw new FactorTooLarge(availableBytes);
    }
  }

  /** A column's parent is the first row below its diagonal in the factor. */
  private int[] eliminationTree() {
    int[] parent = new int[order.length];
    int[] ancestor = new int[order.length];
    for (int column = 0; column < order.length; column++) {
      place[order[column]] = column;
    }
    for (int row = 0; row < order.length; row++) {
      parent[row] = NONE;
      ancestor[row] = NONE;
      for (int e = matrix.start()[order[row]]; e < matrix.start()[order[row] + 1]; e++) {
        int column = place[matrix.index()[e]];
        while (column != NONE && column < row) {
          int above = ancestor[column];
          ancestor[column] = row;
          parent[column] = above == NONE ? row : parent[column];
          column = above;
        }
      }
    }
    return parent;
  }

  /** Leaves the fill as it is, and brings the columns of a panel together. */
  private void renumberInPostorder(int[] parent) {
    int[] descendants = new int[order.length];
    for (int column = 0; column < order.length; column++) {
      if (parent[column] != NONE) {
        descendants[parent[column]] += descendants[column] + 1;
      }
    }
    int[] old = order.clone();
    int[] lastFree = new int[order.length + 1];
    lastFree[order.length] = order.length - 1;
    for (int column = order.length - 1; column >= 0; column--) {
      int above = parent[column] == NONE ? order.length : parent[column];
      order[lastFree[above]] = old[column];
      lastFree[column] = lastFree[above] - 1;
      lastFree[above] -= descendants[column] + 1;
    }
  }

  /** A row has entries on the paths that lead up the tree from its entries in the matrix. */
  private void forEachEntry(int[] parent, Runnable heartbeat, EntryAction action) {
    int[] seenIn = new int[order.length];
    for (int row = 0; row < order.length; row++) {
      heartbeat.run();
      seenIn[row] = row;
      action.accept(row, panelStart[row]);
      for (int e = matrix.start()[order[row]]; e < matrix.start()[order[row] + 1]; e++) {
        int column = place[matrix.index()[e]];
        for (; column < row && seenIn[column] != row; column = parent[column]) {
          seenIn[column] = row;
          boolean endsPanel = panelStart[column + 1] != panelStart[column];
          if (endsPanel) {
            action.accept(row, panelStart[column]);
          }
        }
      }
    }
  }

  private interface EntryAction {
    void accept(int row, int panel);
  }
}
