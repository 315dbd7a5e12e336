package io.solveq.program.internal;

import io.solveq.program.internal.algebra.AccurateSum;
import java.util.function.IntConsumer;

/** A weighted sum of distinct columns, plus a constant. */
public record Linear(int[] columns, double[] coefficients, double constant) implements Formula {
  public static final Linear ZERO = constant(0);

  public static Linear constant(double value) {
    return new Linear(new int[0], new double[0], value);
  }

  public static Linear column(int column) {
    return new Linear(new int[] {column}, new double[] {1}, 0);
  }

  public int size() {
    return columns.length;
  }

  /** A coefficient for each of so many columns. */
  public double[] dense(int columnCount) {
    double[] dense = new double[columnCount];
    for (int i = 0; i < columns.length; i++) {
      dense[columns[i]] = coefficients[i];
    }
    return dense;
  }

  @Override
  public double evaluate(double[] values) {
    return sumAt(values).value();
  }

  AccurateSum sumAt(double[] values) {
    AccurateSum sum = new AccurateSum().add(constant);
    for (int i = 0; i < columns.length; i++) {
      sum.add(coefficients[i], values[columns[i]]);
    }
    return sum;
  }

  @Override
  public void forEachColumn(IntConsumer action) {
    for (int column : columns) {
      action.accept(column);
    }
  }
}
