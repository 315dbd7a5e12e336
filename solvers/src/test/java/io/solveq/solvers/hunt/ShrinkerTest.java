package io.solveq.solvers.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ShrinkerTest {
  private static final HuntModel INFEASIBLE =
      OracleTest.model(
          "Minimize 3 x + y + z; Subject To; y + z >= 2; 2.345 x + 7 y <= -4.321; x - z <= 8");

  @Test
  void onlyWhatCausesTheFailureIsLeft() {
    HuntModel shrunk =
        Shrinker.shrink(
            INFEASIBLE, model -> Oracle.solve(model).status() == Truth.Status.INFEASIBLE, 100);
    assertThat(LpPrinter.print(shrunk))
        .isEqualTo("Minimize\n obj: 0 y\nSubject To\n r0: 7 y <= -4\nEnd\n");
  }

  @Test
  void itStopsAfterTheTriesThatItWasGiven() {
    AtomicInteger tries = new AtomicInteger();
    assertThat(Shrinker.shrink(INFEASIBLE, model -> tries.incrementAndGet() < 0, 5))
        .isEqualTo(INFEASIBLE);
    assertThat(tries).hasValue(5);
  }
}
