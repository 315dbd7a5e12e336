package io.solveq.program.internal.algebra;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import io.solveq.program.internal.Linear;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Collects a linear expression, merging repeated columns and keeping their first order. */
public final class Sum {
  private final IntIntHashMap positions = new IntIntHashMap();
  private final IntArrayList columns = new IntArrayList();
  private final DoubleArrayList coefficients = new DoubleArrayList();
  private double constant;

  public static Sum of(Linear linear) {
    return new Sum().plus(linear, 1);
  }

  public Sum term(int column, double coefficient) {
    int position = positions.getOrDefault(column, -1);
    if (position < 0) {
      positions.put(column, columns.size());
      columns.add(column);
      coefficients.add(coefficient);
    } else {
      coefficients.buffer[position] += coefficient;
    }
    return this;
  }

  public Sum plus(Linear linear, double factor) {
    for (int i = 0; i < linear.size(); i++) {
      term(linear.columns()[i], factor * linear.coefficients()[i]);
    }
    constant += factor * linear.constant();
    return this;
  }

  /** Without the terms that have canceled out. */
  public Linear linear() {
    int[] kept = IntStream.range(0, columns.size()).filter(i -> coefficients.get(i) != 0).toArray();
    return new Linear(
        Arrays.stream(kept).map(columns::get).toArray(),
        Arrays.stream(kept).mapToDouble(coefficients::get).toArray(),
        constant);
  }
}
