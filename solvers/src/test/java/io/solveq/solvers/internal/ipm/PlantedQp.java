package io.solveq.solvers.internal.ipm;

import static io.solveq.solvers.internal.ipm.QpSketch.FREE;

import io.solveq.program.internal.Linear;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A tiny, degenerate program that is built around a point and its duals, so its optimum is known.
 * {@code unit} is the size of a term of its objective.
 */
record PlantedQp(QpCase problem, double optimum, double unit) {
  static PlantedQp of(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int size = 1 + random.nextInt(8);
    int spread = random.nextInt(3) * 2;
    double none = random.nextInt(4) == 0 ? 1e15 : FREE;
    double[] units = Vectors.of(size, k -> powerOfTen(random, spread));
    double[] point = Vectors.of(size, k -> random.nextBoolean() ? 0 : random.nextInt(-5, 6));
    double[] costs = new double[size];
    QpSketch sketch = new QpSketch();
    for (int k = 0; k < size; k++) {
      Limits limits = Limits.around(point[k], units[k], none, random);
      sketch.columns(1, limits.lower(), limits.upper());
      costs[k] = limits.dual();
    }
    double[] row = coefficients(size, random);
    for (int count = random.nextInt(9); count > 0; count--) {
      double[] fresh = coefficients(size, random);
      row = random.nextInt(3) > 0 ? fresh : Vectors.plus(row, random.nextInt(2), fresh);
      double unit = powerOfTen(random, spread);
      Limits limits = Limits.around(Vectors.dot(row, point), unit, none, random);
      sketch.row(limits.lower(), inUnits(row, unit, units, 0), limits.upper());
      costs = Vectors.plus(costs, limits.dual(), row);
    }
    for (int rank = random.nextInt(size + 1); rank > 0; rank--) {
      double[] body = coefficients(size, random);
      sketch.square(1, inUnits(body, 1, units, 0), Vectors.dot(body, point));
    }
    double optimum = random.nextBoolean() ? 0 : Vectors.dot(costs, point);
    sketch.cost(inUnits(costs, 1, units, optimum - Vectors.dot(costs, point)));
    double factor = (random.nextBoolean() ? 1 : -1) * Math.pow(1e9, random.nextInt(-1, 2));
    return new PlantedQp(sketch.optimize(factor), factor * optimum, Math.abs(factor));
  }

  /** Limits that a value meets, and a dual that suits them. */
  private record Limits(double lower, double upper, double dual) {
    static Limits around(double value, double unit, double none, Random random) {
      double[] lowers = {value * unit, (value - random.nextInt(1, 5)) * unit, -none};
      double[] uppers = {value * unit, (value + random.nextInt(1, 5)) * unit, none};
      int below = random.nextInt(3);
      int above = random.nextInt(3);
      int dual = random.nextInt(above == 0 ? -2 : 0, below == 0 ? 3 : 1);
      return new Limits(lowers[below], uppers[above], dual);
    }
  }

  private static double[] coefficients(int size, Random random) {
    return Vectors.of(size, k -> random.nextBoolean() ? 0 : random.nextInt(-3, 4));
  }

  private static Linear inUnits(double[] row, double unit, double[] units, double constant) {
    return new Linear(
        IntStream.range(0, row.length).toArray(),
        Vectors.of(row.length, k -> row[k] * unit / units[k]),
        constant);
  }

  private static double powerOfTen(Random random, int spread) {
    return Math.pow(10, random.nextInt(-spread, spread + 1));
  }
}
