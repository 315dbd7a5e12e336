package io.solveq.solvers.internal.ipm;

import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.sparse.OffDiagonal;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Units in which the coefficients, a typical value and a typical cost are all near 1. They are
 * powers of two, so that no digit is lost on the way there and back.
 */
final class Scaling {
  private static final int GEOMETRIC_PASSES = 12;

  /** For each column and row, what its coefficients are multiplied by. */
  private final double[] factors;

  private final int columns;
  private final double typicalValue;
  private final double typicalCost;

  Scaling(Qp qp, boolean equilibrate) {
    columns = qp.columns();
    factors = equilibrate ? equilibrate(qp) : Vectors.of(qp.size(), k -> 1);
    typicalValue = typicalValue(qp);
    typicalCost =
        median(
            DoubleStream.concat(
                IntStream.range(0, columns).mapToDouble(k -> factors[k] * qp.cost()[k]),
                IntStream.range(0, columns)
                    .mapToDouble(k -> factors[k] * qp.curvature()[k] * valueUnit(k))));
  }

  double valueUnit(int k) {
    return k < columns ? typicalValue * factors[k] : typicalValue / factors[k];
  }

  double dualUnit(int k) {
    return objectiveUnit() / valueUnit(k);
  }

  double objectiveUnit() {
    return typicalValue * typicalCost;
  }

  /** Takes over the matrix. */
  Qp apply(Qp qp) {
    double[] unknownUnits = Vectors.of(qp.size(), k -> k < columns ? valueUnit(k) : dualUnit(k));
    qp.matrix().scale(unknownUnits);
    Arrays.setAll(qp.matrix().value(), entry -> qp.matrix().value()[entry] / objectiveUnit());
    return new Qp(
        columns,
        qp.matrix(),
        Vectors.of(qp.size(), k -> qp.curvature()[k] * valueUnit(k) / dualUnit(k)),
        Vectors.of(qp.size(), k -> qp.cost()[k] / dualUnit(k)),
        qp.constant() / objectiveUnit(),
        Vectors.of(qp.size(), k -> qp.lower()[k] / valueUnit(k)),
        Vectors.of(qp.size(), k -> qp.upper()[k] / valueUnit(k)));
  }

  /**
   * Geometric means undo a poor choice of units. Curvature has a say in them, since it is all that
   * relates columns that share no row. A last pass brings the largest coefficients to 1.
   */
  private static double[] equilibrate(Qp qp) {
    OffDiagonal matrix = qp.matrix();
    double[] sizes = Arrays.stream(matrix.value()).map(Scaling::log2).toArray();
    double[] curvatures = Arrays.stream(qp.curvature()).map(size -> log2(size) / 2).toArray();
    double[] exponents = new double[qp.size()];
    for (int pass = 0; pass <= GEOMETRIC_PASSES; pass++) {
      double meanCurvature =
          Arrays.stream(Vectors.plus(curvatures, 1, exponents))
              .filter(Double::isFinite)
              .average()
              .orElse(0);
      for (int k = qp.size() - 1; k >= 0; k--) {
        int count = qp.curvature()[k] > 0 ? 1 : 0;
        double sum = count > 0 ? curvatures[k] - meanCurvature : 0;
        double largest = Double.NEGATIVE_INFINITY;
        for (int entry = matrix.start()[k]; entry < matrix.start()[k + 1]; entry++) {
          int other = matrix.index()[entry];
          if (Math.max(k, other) >= qp.columns()) {
            sum += sizes[entry] + exponents[other];
            largest = Math.max(largest, sizes[entry] + exponents[other]);
            count++;
          }
        }
        boolean last = pass == GEOMETRIC_PASSES && Double.isFinite(largest);
        exponents[k] = last ? -largest : -sum / Math.max(1, count);
      }
    }
    return Vectors.of(qp.size(), k -> Math.scalb(1.0, (int) Math.round(exponents[k])));
  }

  /** From the bounds that are meant as such, or else from where the objective alone is least. */
  private double typicalValue(Qp qp) {
    double[] bounds =
        IntStream.range(0, qp.size())
            .boxed()
            .flatMapToDouble(
                k ->
                    DoubleStream.of(qp.lower()[k], -qp.upper()[k])
                        .filter(bound -> bound != 0 && bound > -Programs.HUGE)
                        .map(bound -> k < columns ? bound / factors[k] : bound * factors[k]))
            .toArray();
    return median(
        bounds.length > 0
            ? Arrays.stream(bounds)
            : IntStream.range(0, columns)
                .mapToDouble(k -> qp.cost()[k] / qp.curvature()[k] / factors[k]));
  }

  /** Of the sizes that are finite and not 0, as a power of two. */
  private static double median(DoubleStream numbers) {
    double[] sizes = numbers.map(Scaling::log2).filter(Double::isFinite).sorted().toArray();
    return sizes.length == 0 ? 1 : Math.scalb(1.0, (int) Math.round(sizes[sizes.length / 2]));
  }

  private static double log2(double number) {
    return Math.log(Math.abs(number)) / Math.log(2);
  }
}
