package io.solveq.program.internal.sparse;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/**
 * A sparse symmetric matrix without its diagonal. Both triangles are kept, and the entries of row
 * {@code i} lie from {@code start[i]} up to {@code start[i + 1]}.
 */
public record OffDiagonal(int[] start, int[] index, double[] value) {
  public int size() {
    return start.length - 1;
  }

  public int degree(int row) {
    return start[row + 1] - start[row];
  }

  public double rowTimes(int row, double[] vector) {
    double sum = 0;
    for (int entry = start[row]; entry < start[row + 1]; entry++) {
      sum += value[entry] * vector[index[entry]];
    }
    return sum;
  }

  /** Multiplies each row, and the column of the same index, by a factor, in place. */
  public void scale(double[] factors) {
    for (int row = 0; row < size(); row++) {
      for (int entry = start[row]; entry < start[row + 1]; entry++) {
        value[entry] *= factors[row] * factors[index[entry]];
      }
    }
  }

  /** Takes each pair of mirrored entries once, in any order. */
  public static final class Builder {
    private final IntArrayList ends = new IntArrayList();
    private final DoubleArrayList values = new DoubleArrayList();

    public void add(int row, int column, double value) {
      if (value != 0) {
        ends.add(row, column);
        values.add(value);
      }
    }

    public OffDiagonal build(int size) {
      int[] start = new int[size + 1];
      for (int end = 0; end < ends.size(); end++) {
        start[ends.get(end) + 1]++;
      }
      for (int row = 0; row < size; row++) {
        start[row + 1] += start[row];
      }
      int[] next = Arrays.copyOf(start, size);
      int[] index = new int[ends.size()];
      double[] value = new double[ends.size()];
      for (int end = 0; end < ends.size(); end++) {
        int entry = next[ends.get(end)]++;
        index[entry] = ends.get(end ^ 1);
        value[entry] = values.get(end / 2);
      }
      return new OffDiagonal(start, index, value);
    }
  }
}
