package io.solveq.solvers.internal.ipm;

import static io.solveq.solvers.internal.ipm.QpSketch.terms;
import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.algebra.Convexity;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SparseConvexityTest {
  @Test
  void aLargeSingularFormIsConvexUntilItsDiagonalIsLoweredByAHair() {
    QpSketch qp = new QpSketch();
    for (int i = 0; i < 20_000; i++) {
      qp.square(1, terms(i, 1, i + 1, -2, i + 2, 1), 0);
    }
    Quadratic form = formOf(qp);

    assertThat(Convexity.isConvex(form, 1)).isTrue();
    assertThat(Convexity.isConvex(form, -1)).isFalse();
    assertThat(Convexity.isConvex(withLowerDiagonal(form), 1)).isFalse();
  }

  @Test
  void theUnitsOfADenseFormOfLowRankDoNotMatter() {
    Random random = new Random(1);
    double[] units = Vectors.of(120, i -> Math.pow(10, random.nextInt(-8, 9)));
    QpSketch qp = new QpSketch();
    for (int rank = 0; rank < 5; rank++) {
      double[] body = Vectors.of(units.length, i -> units[i] * random.nextGaussian());
      qp.square(-1, new Linear(IntStream.range(0, body.length).toArray(), body, 0), 0);
    }
    Quadratic form = formOf(qp);

    assertThat(Convexity.isConvex(form, -1)).isTrue();
    assertThat(Convexity.isConvex(withLowerDiagonal(form), -1)).isFalse();
  }

  @Test
  void aProductWithAColumnThatHasNoSquareIsNotConvex() {
    int[] first = {0, 0};
    int[] second = {0, 1};

    assertThat(
            Convexity.isConvex(
                new Quadratic(Linear.ZERO, first, second, new double[] {1, 1e-12}), 1))
        .isFalse();
  }

  private static Quadratic formOf(QpSketch qp) {
    return (Quadratic) qp.minimize().objective().formula();
  }

  private static Quadratic withLowerDiagonal(Quadratic form) {
    double[] coefficients =
        Vectors.of(
            form.first().length,
            k -> form.coefficients()[k] * (form.first()[k] == form.second()[k] ? 1 - 1e-9 : 1));
    return new Quadratic(form.linear(), form.first(), form.second(), coefficients);
  }
}
