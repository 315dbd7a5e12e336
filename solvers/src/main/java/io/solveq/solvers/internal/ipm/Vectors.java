package io.solveq.solvers.internal.ipm;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Arithmetic on dense vectors and their entries. */
final class Vectors {
  private Vectors() {}

  static double[] of(int size, IntToDoubleFunction entry) {
    double[] vector = new double[size];
    Arrays.setAll(vector, entry);
    return vector;
  }

  static double[] plus(double[] vector, double factor, double[] other) {
    double[] sum = new double[vector.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = vector[i] + factor * other[i];
    }
    return sum;
  }

  static double dot(double[] vector, double[] other) {
    double sum = 0;
    for (int i = 0; i < vector.length; i++) {
      sum += vector[i] * other[i];
    }
    return sum;
  }

  static double largest(double[] vector) {
    return largest(vector, 0, vector.length);
  }

  /** The largest absolute value in a range, or NaN if there is one. */
  static double largest(double[] vector, int from, int to) {
    double largest = 0;
    for (int i = from; i < to; i++) {
      largest = Math.max(largest, Math.abs(vector[i]));
    }
    return largest;
  }

  /** What remains of terms that cancel would be mistaken for a tiny number that is meant. */
  static double withoutNoise(double sum, double termSizes) {
    return Math.abs(sum) <= 4 * Math.ulp(termSizes) ? 0 : sum;
  }

  static double clamp(double value, double lower, double upper) {
    return Math.max(lower, Math.min(upper, value));
  }
}
