package io.solveq.program.internal.algebra;

import com.carrotsearch.hppc.IntIntHashMap;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.sparse.DoubleLdl;
import io.solveq.program.internal.sparse.FactorPattern;
import io.solveq.program.internal.sparse.FactorTooLarge;
import io.solveq.program.internal.sparse.OffDiagonal;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tests a quadratic form for convexity, which solvers and certificates take on trust. */
public final class Convexity {
  /** The share of the diagonal by which rounded data may leave a singular form indefinite. */
  private static final double NOISE = 1e-10;

  private Convexity() {}

  /** Of {@code sign} times the form. False also when the heap is too small to tell. */
  public static boolean isConvex(Quadratic form, int sign) {
    IntIntHashMap places = new IntIntHashMap();
    IntStream.concat(Arrays.stream(form.first()), Arrays.stream(form.second()))
        .forEach(column -> places.putIfAbsent(column, places.size()));
    int size = places.size();
    double[] diagonal = new double[size];
    double[] offDiagonalSum = new double[size];
    OffDiagonal.Builder offDiagonal = new OffDiagonal.Builder();
    for (int k = 0; k < form.first().length; k++) {
      int i = places.get(form.first()[k]);
      int j = places.get(form.second()[k]);
      double coefficient = sign * form.coefficients()[k];
      if (i == j) {
        diagonal[i] = coefficient * (1 + NOISE);
      } else {
        offDiagonal.add(i, j, coefficient / 2);
        offDiagonalSum[i] += Math.abs(coefficient) / 2;
        offDiagonalSum[j] += Math.abs(coefficient) / 2;
      }
    }
    if (IntStream.range(0, size).allMatch(i -> diagonal[i] >= offDiagonalSum[i])) {
      return true;
    }
    // A column whose coefficients are all 0 has no say, but needs a pivot.
    Arrays.setAll(diagonal, i -> diagonal[i] == 0 && offDiagonalSum[i] == 0 ? 1 : diagonal[i]);
    return Arrays.stream(diagonal).allMatch(entry -> entry > 0)
        && isPositiveDefinite(offDiagonal.build(size), diagonal);
  }

  private static boolean isPositiveDefinite(OffDiagonal offDiagonal, double[] diagonal) {
    try {
      FactorPattern pattern =
          new FactorPattern(offDiagonal, FactorPattern.availableHeap(), () -> {});
      return new DoubleLdl(pattern, () -> {}).factor(diagonal, diagonal.length);
    } catch (FactorTooLarge e) {
      return false;
    }
  }
}
