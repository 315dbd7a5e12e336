package io.solveq.solvers.internal.ipm;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The finite bounds of the columns and of the rows that are not equations. Each reads {@code sign *
 * (values[owner] - limit) >= 0}.
 */
record Bounds(int[] owner, double[] sign, double[] limit) {
  static Bounds of(Qp qp) {
    int[] sides =
        IntStream.range(0, 2 * qp.size())
            .filter(side -> !qp.isEquation(side / 2) && Double.isFinite(limit(qp, side)))
            .toArray();
    return new Bounds(
        Arrays.stream(sides).map(side -> side / 2).toArray(),
        Arrays.stream(sides).mapToDouble(side -> side % 2 == 0 ? 1 : -1).toArray(),
        Arrays.stream(sides).mapToDouble(side -> limit(qp, side)).toArray());
  }

  private static double limit(Qp qp, int side) {
    return side % 2 == 0 ? qp.lower()[side / 2] : qp.upper()[side / 2];
  }

  int size() {
    return owner.length;
  }

  double distance(int bound, double[] values) {
    return sign[bound] * (values[owner[bound]] - limit[bound]);
  }

  /** Adds up an amount for each bound, with its sign, at the bound's owner. */
  double[] gather(double[] amounts, int owners) {
    double[] sums = new double[owners];
    for (int bound = 0; bound < size(); bound++) {
      sums[owner[bound]] += sign[bound] * amounts[bound];
    }
    return sums;
  }
}
