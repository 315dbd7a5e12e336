package io.solveq.models.knapsack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.modeling.testing.ModelTester;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KnapsackTest {
  private final Items items =
      new Items(
          List.of(2L, 3L, 4L),
          List.of(5L, 6L, 7L),
          6,
          List.of(List.of(0, 2)),
          List.of(new Items.Bonus(List.of(0, 1), 10), new Items.Bonus(List.of(1, 2), 0)));
  private final ModelTester<Items, Packing, Knapsack.Load> knapsack =
      ModelTester.of(new Knapsack(), items);

  private ModelTester.Trial<Knapsack.Load> packing(Integer... packed) {
    return knapsack.given(
        Stream.of(packed).collect(Collectors.toMap(knapsack.core().pack::get, item -> 1)));
  }

  @Test
  void eachConstraintJudgesALoadOnItsOwn() {
    packing(1, 2).assertRejects("capacity").assertAccepts("conflict");
    packing(0, 2).assertAccepts("capacity").assertRejects("conflict[0,2]");
  }

  @Test
  void aBonusCountsWhenBothItemsArePacked() {
    assertThat(packing(0, 1).assertFeasible().solution())
        .isEqualTo(new Knapsack.Load(List.of(0, 1), 21, 5));
    assertThat(packing(1).valueOf(Packing.VALUE)).isEqualTo(6);
  }

  @Test
  void aBonusOfNoValueGetsNoVariable() {
    assertThat(knapsack.log()).anyMatch(line -> line.startsWith("variables earned[bonus]: 1 "));
  }

  @Test
  void theTesterFailsOnAWrongExpectationOrAnUnknownName() {
    assertThatThrownBy(() -> packing(1, 2).assertAccepts("capacity"))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("2 pack[0] + 3 pack[1] + 4 pack[2] <= 6) is off by 1");
    assertThatThrownBy(() -> packing(0).assertRejects("capacity"))
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> packing(0).assertAccepts("capacty"))
        .hasMessageEndingWith("\"capacity\"?");
    assertThatThrownBy(() -> knapsack.givenNamed(Map.of("pack[3]", 1)))
        .hasMessageContaining("no variable");
  }
}
