package io.solveq.solvers.internal.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ExactScaleTest {
  @Test
  void decimalsAndSimpleFractionsGetTheLeastMultiplier() {
    assertThat(ExactScale.of(new double[] {3, -7, 1e12})).isEqualTo(1);
    assertThat(ExactScale.of(new double[] {0.5, 0.25})).isEqualTo(4);
    assertThat(ExactScale.of(new double[] {40.37, 0.1 + 0.2})).isEqualTo(100);
    assertThat(ExactScale.of(new double[] {1.0 / 3, -22.0 / 7, 0.5})).isEqualTo(42);
  }

  @Test
  void whatWouldNeedRoundingHasNoMultiplier() {
    assertThat(ExactScale.of(new double[] {Math.sqrt(2)})).isZero();
    assertThat(ExactScale.of(new double[] {1, 1e-13})).isZero();
    assertThat(ExactScale.of(new double[] {1.0000000000123})).isZero();
  }
}
