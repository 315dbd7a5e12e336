package io.solveq.models.knapsack;

import io.solveq.modeling.Default;
import io.solveq.modeling.Description;
import io.solveq.modeling.Faults;
import io.solveq.modeling.SameUnit;
import io.solveq.modeling.Validated;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.stream.IntStream;

@Description("Items to choose from. They are numbered from 0, in the order of the lists")
record Items(
    @Description("Each item's weight") @SameUnit("weight") @NotEmpty
        List<@Positive @Max(Items.MOST) Long> weights,
    @Description("Each item's value") @SameUnit("value") @NotEmpty
        List<@Positive @Max(Items.MOST) Long> values,
    @Description("The most weight that fits") @SameUnit("weight") @Positive @Max(Items.MOST)
        long capacity,
    @Description("Pairs of items that cannot both be packed") @Default("[]")
        List<@Size(min = 2, max = 2) List<Integer>> conflicts,
    @Description("Extra value for packing both items of a pair") @Default("[]") List<Bonus> bonuses)
    implements Validated {
  /** Keeps sums of thousands of items exact in a solver's doubles. */
  static final long MOST = 1_000_000_000_000L;

  record Bonus(@Size(min = 2, max = 2) List<Integer> items, @SameUnit("value") double value) {}

  List<Integer> numbers() {
    return IntStream.range(0, weights.size()).boxed().toList();
  }

  @Override
  public void validate(Faults faults) {
    if (values.size() != weights.size()) {
      String detail = "has %d entries, but weights has %d. Give each item one weight and one value";
      faults.at("values").add(detail.formatted(values.size(), weights.size()));
    }
    for (int i = 0; i < conflicts.size(); i++) {
      requirePair(conflicts.get(i), faults.at("conflicts", i));
    }
    for (int i = 0; i < bonuses.size(); i++) {
      requirePair(bonuses.get(i).items(), faults.at("bonuses", i, "items"));
    }
  }

  private void requirePair(List<Integer> pair, Faults faults) {
    for (int i = 0; i < pair.size(); i++) {
      int item = pair.get(i);
      if (item < 0 || item >= weights.size()) {
        faults
            .at(i)
            .add("is %d, but items are numbered 0 to %d".formatted(item, weights.size() - 1));
      } else if (pair.indexOf(item) < i) {
        faults.at(i).add("repeats item " + item + ". Name two different items");
      }
    }
  }
}
