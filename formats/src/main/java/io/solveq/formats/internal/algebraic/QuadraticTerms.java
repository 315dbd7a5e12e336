package io.solveq.formats.internal.algebraic;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Quadratic;
import java.util.Arrays;

/** Products of columns in the order of a file, where a pair may appear more than once. */
public final class QuadraticTerms {
  private final LongArrayList pairs = new LongArrayList();
  private final DoubleArrayList values = new DoubleArrayList();

  public static long pair(int first, int second) {
    return (long) Math.min(first, second) << 32 | Math.max(first, second);
  }

  public int size() {
    return pairs.size();
  }

  void add(int first, int second, double value) {
    pairs.add(pair(first, second));
    values.add(value);
  }

  /** Scales the terms from position {@code from} on. */
  public void scale(int from, double squares, double products) {
    for (int i = from; i < size(); i++) {
      long pair = pairs.get(i);
      values.buffer[i] *= (int) (pair >>> 32) == (int) pair ? squares : products;
    }
  }

  /** The sum with a linear part; that part alone if the products cancel. */
  Formula plus(Linear linear) {
    int[] order =
        IndirectSort.mergesort(0, size(), (a, b) -> Long.compare(pairs.get(a), pairs.get(b)));
    int[] first = new int[size()];
    int[] second = new int[size()];
    double[] sums = new double[size()];
    int count = 0;
    for (int i = 0; i < order.length; ) {
      long pair = pairs.get(order[i]);
      double sum = 0;
      while (i < order.length && pairs.get(order[i]) == pair) {
        sum += values.get(order[i++]);
      }
      if (sum != 0) {
        first[count] = (int) (pair >>> 32);
        second[count] = (int) pair;
        sums[count++] = sum;
      }
    }
    if (count == 0) {
      return linear;
    }
    return new Quadratic(
        linear,
        Arrays.copyOf(first, count),
        Arrays.copyOf(second, count),
        Arrays.copyOf(sums, count));
  }
}
