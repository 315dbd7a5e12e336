package io.solveq.program.internal.sparse;

import java.util.Arrays;

/** The factorization in ordinary arithmetic. */
public final class DoubleLdl extends Ldl {
  private final double[] sums;

  public DoubleLdl(FactorPattern pattern, Runnable heartbeat) {
    super(pattern, 0x1p-52, heartbeat);
    sums = new double[columns.length];
  }

  @Override
  void clear(int column) {
    Arrays.fill(columns[column], 0);
  }

  @Override
  void update(int column, int first, int end, int at) {
    int source = first;
    for (; source + 4 <= end; source += 4) {
      addFour(
          source,
          at,
          multiplier(column, source, at),
          multiplier(column, source + 1, at),
          multiplier(column, source + 2, at),
          multiplier(column, source + 3, at));
    }
    for (; source < end; source++) {
      addOne(columns[source], at, multiplier(column, source, at));
    }
    double[] target = columns[column];
    for (int i = at; i < columns[first].length; i++) {
      target[targets[i]] -= sums[i];
      sums[i] = 0;
    }
  }

  private double multiplier(int column, int source, int at) {
    double multiplier = columns[source][at] * columns[source][source - pattern.panelStart[source]];
    pivotTerms[column] += Math.abs(multiplier * columns[source][at]);
    return multiplier;
  }

  /** The compiler uses vector instructions only where all arrays have the same index, as here. */
  private void addFour(int source, int from, double a, double b, double c, double d) {
    double[] first = columns[source];
    double[] second = columns[source + 1];
    double[] third = columns[source + 2];
    double[] fourth = columns[source + 3];
    for (int i = from; i < first.length; i++) {
      sums[i] += a * first[i] + b * second[i] + c * third[i] + d * fourth[i];
    }
  }

  private void addOne(double[] source, int from, double multiplier) {
    for (int i = from; i < source.length; i++) {
      sums[i] += multiplier * source[i];
    }
  }

  @Override
  void divideByPivot(int column, int at) {
    double[] entries = columns[column];
    double inverse = 1 / entries[at];
    for (int i = at + 1; i < entries.length; i++) {
      entries[i] *= inverse;
    }
  }

  @Override
  void substitute(double[] vector) {
    for (int column = 0; column < columns.length; column++) {
      int[] rows = pattern.rows[column];
      double[] entries = columns[column];
      int at = column - pattern.panelStart[column];
      double value = vector[column];
      for (int i = at + 1; i < rows.length; i++) {
        vector[rows[i]] -= entries[i] * value;
      }
      vector[column] = value / entries[at];
    }
    for (int column = columns.length - 1; column >= 0; column--) {
      int[] rows = pattern.rows[column];
      double[] entries = columns[column];
      double value = vector[column];
      for (int i = column - pattern.panelStart[column] + 1; i < rows.length; i++) {
        value -= entries[i] * vector[rows[i]];
      }
      vector[column] = value;
    }
  }
}
