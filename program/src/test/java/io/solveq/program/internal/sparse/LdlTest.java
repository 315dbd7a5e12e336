package io.solveq.program.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class LdlTest {
  private static final Runnable NOTHING = () -> {};

  @Test
  void bothPrecisionsSolveRandomQuasiDefiniteSystems() {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      int size = 1 + random.nextInt(150);
      int positives = random.nextInt(size + 1);
      OffDiagonal matrix = randomMatrix(size, Math.pow(random.nextDouble(), 4), random);
      double[] diagonal = new double[size];
      Arrays.setAll(diagonal, i -> (i < positives ? 1 : -1) * (1 + matrix.degree(i)));
      double[] solution = random.doubles(size).toArray();
      double[] rightSide = new double[size];
      Arrays.setAll(rightSide, i -> matrix.rowTimes(i, solution) + diagonal[i] * solution[i]);
      FactorPattern pattern = patternOf(matrix);

      for (Ldl ldl :
          List.of(new DoubleLdl(pattern, NOTHING), new DoubleDoubleLdl(pattern, NOTHING))) {
        assertThat(ldl.factor(diagonal, positives)).isTrue();
        assertThat(ldl.solve(rightSide)).containsExactly(solution, within(1e-12));
      }
    }
  }

  @Test
  void twiceThePrecisionKeepsAPivotThatDoublesLose() {
    // Two equal rows on two columns: in any order, a pivot is the difference of two huge numbers.
    OffDiagonal.Builder builder = new OffDiagonal.Builder();
    for (int column = 0; column < 2; column++) {
      builder.add(column, 2, 1);
      builder.add(column, 3, 1);
    }
    double[] diagonal = {1e-10, 1e-10, -1e-10, -1e-10};
    Ldl precise = new DoubleDoubleLdl(patternOf(builder.build(4)), NOTHING);
    Ldl plain = new DoubleLdl(patternOf(builder.build(4)), NOTHING);

    assertThat(plain.factor(diagonal, 2)).isFalse();
    assertThat(precise.factor(diagonal, 2)).isTrue();
    assertThat(precise.solve(new double[] {0, 0, 1e-10, -1e-10}))
        .containsExactly(new double[] {0, 0, -1, 1}, within(1e-9));
  }

  @Test
  void aGridWithADenseRowFillsInFarLessThanItsBand() {
    int side = 100;
    OffDiagonal.Builder builder = new OffDiagonal.Builder();
    for (int node = 1; node <= side * side; node++) {
      builder.add(0, node, 1);
      builder.add(node, node + 1, node % side == 0 ? 0 : 1);
      builder.add(node, node + side, node + side > side * side ? 0 : 1);
    }

    assertThat(patternOf(builder.build(side * side + 1)).entries())
        .isLessThan(side * side * side / 3);
  }

  @Test
  void theHeartbeatCanEndAFactorization() {
    Ldl ldl =
        new DoubleLdl(
            patternOf(randomMatrix(50, 1, new Random(1))),
            () -> {
              throw new CancellationException();
            });

    assertThatThrownBy(() -> ldl.factor(new double[50], 50))
        .isInstanceOf(CancellationException.class);
  }

  private static FactorPattern patternOf(OffDiagonal matrix) {
    return new FactorPattern(matrix, Long.MAX_VALUE, NOTHING);
  }

  private static OffDiagonal randomMatrix(int size, double density, Random random) {
    OffDiagonal.Builder builder = new OffDiagonal.Builder();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        builder.add(i, j, random.nextDouble() < density ? random.nextDouble(-1, 1) : 0);
      }
    }
    return builder.build(size);
  }
}
