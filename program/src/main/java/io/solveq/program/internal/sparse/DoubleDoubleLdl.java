package io.solveq.program.internal.sparse;

import java.util.Arrays;

/**
 * The factorization with about 31 digits: each number is the sum of a double and a much smaller
 * tail. It is several times slower, but stays accurate on matrices that are all but singular.
 */
public final class DoubleDoubleLdl extends Ldl {
  private final double[][] tails;
  private final double[] sums;
  private final double[] sumTails;

  public DoubleDoubleLdl(FactorPattern pattern, Runnable heartbeat) {
    super(pattern, 0x1p-104, heartbeat);
    tails = newColumns(pattern);
    sums = new double[columns.length];
    sumTails = new double[columns.length];
  }

  @Override
  void clear(int column) {
    Arrays.fill(columns[column], 0);
    Arrays.fill(tails[column], 0);
  }

  @Override
  void update(int column, int first, int end, int at) {
    for (int source = first; source < end; source++) {
      double[] entries = columns[source];
      int pivot = source - first;
      double multiplier = entries[at] * entries[pivot];
      double tail =
          productTail(entries[at], tails[source][at], entries[pivot], tails[source][pivot]);
      pivotTerms[column] += Math.abs(multiplier * entries[at]);
      addMultiple(entries, tails[source], at, multiplier, tail);
    }
    for (int i = at; i < columns[first].length; i++) {
      subtract(columns[column], tails[column], targets[i], sums[i], sumTails[i]);
      sums[i] = 0;
      sumTails[i] = 0;
    }
  }

  /** Three loops, since the compiler uses vector instructions only in short ones. */
  private void addMultiple(
      double[] entries, double[] entryTails, int from, double multiplier, double tail) {
    for (int i = from; i < entries.length; i++) {
      sumTails[i] += productTail(entries[i], entryTails[i], multiplier, tail);
    }
    for (int i = from; i < entries.length; i++) {
      sumTails[i] += sumTail(sums[i], entries[i] * multiplier);
    }
    for (int i = from; i < entries.length; i++) {
      sums[i] += entries[i] * multiplier;
    }
  }

  @Override
  void divideByPivot(int column, int at) {
    for (int i = at + 1; i < columns[column].length; i++) {
      divide(columns[column], tails[column], i, columns[column][at], tails[column][at]);
    }
  }

  @Override
  void substitute(double[] vector) {
    double[] vectorTails = new double[vector.length];
    for (int column = 0; column < columns.length; column++) {
      int[] rows = pattern.rows[column];
      int at = column - pattern.panelStart[column];
      for (int i = at + 1; i < rows.length; i++) {
        eliminate(vector, vectorTails, rows[i], column, columns[column][i], tails[column][i]);
      }
      divide(vector, vectorTails, column, columns[column][at], tails[column][at]);
    }
    for (int column = columns.length - 1; column >= 0; column--) {
      int[] rows = pattern.rows[column];
      double sum = 0;
      double tail = 0;
      for (int i = column - pattern.panelStart[column] + 1; i < rows.length; i++) {
        double entry = columns[column][i];
        double value = vector[rows[i]];
        tail +=
            productTail(entry, tails[column][i], value, vectorTails[rows[i]])
                + sumTail(sum, entry * value);
        sum += entry * value;
      }
      subtract(vector, vectorTails, column, sum, tail);
    }
  }

  private static void eliminate(
      double[] heads, double[] tails, int at, int source, double factor, double factorTail) {
    double tail = productTail(factor, factorTail, heads[source], tails[source]);
    subtract(heads, tails, at, factor * heads[source], tail);
  }

  private static void subtract(double[] heads, double[] tails, int at, double head, double tail) {
    store(heads, tails, at, heads[at] - head, sumTail(heads[at], -head) + (tails[at] - tail));
  }

  private static void divide(double[] heads, double[] tails, int at, double head, double tail) {
    double quotient = heads[at] / head;
    double rest = Math.fma(-quotient, head, heads[at]) + tails[at] - quotient * tail;
    store(heads, tails, at, quotient, rest / head);
  }

  private static void store(double[] heads, double[] tails, int at, double head, double tail) {
    heads[at] = head + tail;
    tails[at] = sumTail(head, tail);
  }

  /** What rounding takes from {@code a + b}, exactly. */
  private static double sumTail(double a, double b) {
    double sum = a + b;
    double taken = sum - a;
    return (a - (sum - taken)) + (b - taken);
  }

  /** What the product of two long numbers has beyond the rounded {@code a * b}. */
  private static double productTail(double a, double tailOfA, double b, double tailOfB) {
    return Math.fma(a, tailOfB, Math.fma(tailOfA, b, Math.fma(a, b, a * -b)));
  }
}
