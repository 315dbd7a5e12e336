package io.solveq.models.tsp;

/** How TSPLIB lists a matrix. One triangle by columns is the other one by rows. */
public enum MatrixLayout {
  FULL_MATRIX(true, true, true),
  UPPER_ROW(false, false, true),
  LOWER_ROW(true, false, false),
  UPPER_DIAG_ROW(false, true, true),
  LOWER_DIAG_ROW(true, true, false),
  UPPER_COL(true, false, false),
  LOWER_COL(false, false, true),
  UPPER_DIAG_COL(true, true, false),
  LOWER_DIAG_COL(false, true, true);

  private final boolean below;
  private final boolean diagonal;
  private final boolean above;

  MatrixLayout(boolean below, boolean diagonal, boolean above) {
    this.below = below;
    this.diagonal = diagonal;
    this.above = above;
  }

  public double[][] read(TsplibWords words, int size) {
    double[][] weights = new double[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        if (row == column ? diagonal : row > column ? below : above) {
          weights[row][column] = words.number("a weight");
          if (this != FULL_MATRIX) {
            weights[column][row] = weights[row][column];
          }
        }
      }
    }
    return weights;
  }
}
