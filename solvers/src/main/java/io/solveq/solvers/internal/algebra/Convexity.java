package io.solveq.solvers.internal.algebra;

import com.carrotsearch.hppc.IntIntHashMap;
import io.solveq.modeling.internal.program.Quadratic;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tests a quadratic form for convexity, which solvers and certificates take on trust. */
public final class Convexity {
  private static final int LARGEST_DENSE = 1500;
  private static final double NOISE = 1e-10;

  private Convexity() {}

  /** Of {@code sign} times the form. False also when it is too large to tell. */
  public static boolean isConvex(Quadratic form, int sign) {
    IntIntHashMap places = new IntIntHashMap();
    IntStream.concat(Arrays.stream(form.first()), Arrays.stream(form.second()))
        .forEach(column -> places.putIfAbsent(column, places.size()));
    int size = places.size();
    double[] diagonal = new double[size];
    double[] offDiagonal = new double[size];
    for (int k = 0; k < form.first().length; k++) {
      int i = places.get(form.first()[k]);
      int j = places.get(form.second()[k]);
      if (i == j) {
        diagonal[i] = sign * form.coefficients()[k];
      } else {
        offDiagonal[i] += Math.abs(form.coefficients()[k]) / 2;
        offDiagonal[j] += Math.abs(form.coefficients()[k]) / 2;
      }
    }
    if (IntStream.range(0, size).allMatch(i -> diagonal[i] >= offDiagonal[i])) {
      return true;
    }
    if (size > LARGEST_DENSE || Arrays.stream(diagonal).anyMatch(entry -> entry <= 0)) {
      return false;
    }
    double[][] lower = new double[size][size];
    for (int k = 0; k < form.first().length; k++) {
      int i = places.get(form.first()[k]);
      int j = places.get(form.second()[k]);
      lower[Math.max(i, j)][Math.min(i, j)] =
          i == j
              ? 1 + NOISE
              : sign * form.coefficients()[k] / 2 / Math.sqrt(diagonal[i] * diagonal[j]);
    }
    return hasCholeskyFactor(lower);
  }

  private static boolean hasCholeskyFactor(double[][] lower) {
    for (int i = 0; i < lower.length; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = lower[i][j];
        for (int k = 0; k < j; k++) {
          rest -= lower[i][k] * lower[j][k];
        }
        if (i == j && rest <= 0) {
          return false;
        }
        lower[i][j] = i == j ? Math.sqrt(rest) : rest / lower[j][j];
      }
    }
    return true;
  }
}
