package io.solveq.solvers.hunt;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Each row gives a basic variable in terms of the nonbasic ones. The columns are numbered first.
 */
final class Tableau {
  final BigFraction[][] cells;
  final int[] nonbasic;
  final int[] basic;

  Tableau(BigFraction[][] rows) {
    int columns = rows[0].length;
    cells = Arrays.stream(rows).map(BigFraction[]::clone).toArray(BigFraction[][]::new);
    nonbasic = IntStream.range(0, columns).toArray();
    basic = IntStream.range(columns, columns + rows.length).toArray();
  }

  static BigFraction[][] zeros(int rows, int columns) {
    BigFraction[][] zeros = new BigFraction[rows][columns];
    Arrays.stream(zeros).forEach(row -> Arrays.fill(row, BigFraction.ZERO));
    return zeros;
  }

  void pivot(int row, int column) {
    BigFraction[] solved = cells[row];
    BigFraction inverse = solved[column].reciprocal();
    Arrays.setAll(solved, j -> j == column ? inverse : solved[j].multiply(inverse).negate());
    for (BigFraction[] other : cells) {
      BigFraction factor = other[column];
      if (other != solved && factor.signum() != 0) {
        other[column] = BigFraction.ZERO;
        Arrays.setAll(other, j -> other[j].add(solved[j].multiply(factor)));
      }
    }
    int leaving = basic[row];
    basic[row] = nonbasic[column];
    nonbasic[column] = leaving;
  }
}
