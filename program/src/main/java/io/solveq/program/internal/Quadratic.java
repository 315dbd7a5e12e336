package io.solveq.program.internal;

import io.solveq.program.internal.algebra.AccurateSum;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * A linear part plus the sum of {@code coefficients[i] * x[first[i]] * x[second[i]]}. There is no
 * factor of one half; {@code first[i] <= second[i]}, and no pair appears twice.
 */
public record Quadratic(Linear linear, int[] first, int[] second, double[] coefficients)
    implements Formula {
  @Override
  public double evaluate(double[] values) {
    AccurateSum sum = linear.sumAt(values);
    for (int i = 0; i < coefficients.length; i++) {
      sum.add(coefficients[i], values[first[i]], values[second[i]]);
    }
    return sum.value();
  }

  @Override
  public void forEachColumn(IntConsumer action) {
    linear.forEachColumn(action);
    Arrays.stream(first).forEach(action);
    Arrays.stream(second).forEach(action);
  }
}
