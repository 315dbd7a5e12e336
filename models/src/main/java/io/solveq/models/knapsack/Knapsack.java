package io.solveq.models.knapsack;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.Table;
import io.solveq.modeling.Values;
import io.solveq.modeling.View;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;

@Description("Choose the items of most value that fit a weight limit")
public final class Knapsack implements Model<Items, Packing, Knapsack.Load> {
  record Load(List<Integer> selectedItems, double totalValue, long totalWeight) {}

  private record Line(int item, long weight, long value) {}

  @Override
  public String name() {
    return "knapsack";
  }

  @Override
  public Packing formulate(Formulation f, Items items) {
    f.log(items.weights().size() + " items, capacity " + items.capacity());
    return new Packing(f, items);
  }

  @Override
  public Load solution(Items items, Packing packing, Values values) {
    return new Load(
        values.nonzero(packing.pack), values.of(Packing.VALUE), (long) values.of(Packing.WEIGHT));
  }

  @Override
  public List<Table> tables(Items items, Load load) {
    List<Line> lines =
        load.selectedItems().stream()
            .map(i -> new Line(i, items.weights().get(i), items.values().get(i)))
            .toList();
    return List.of(Table.of("selected_items", lines));
  }

  @Override
  public List<View> views(Items items, Load load) {
    View.Bar weight = new View.Bar("weight", load.totalWeight(), (double) items.capacity());
    List<View.Bar> worth =
        load.selectedItems().stream()
            .map(i -> new View.Bar("item " + i, items.values().get(i), null))
            .toList();
    return List.of(
        new View.Bars("Load against capacity", List.of(weight)),
        new View.Bars("Value of the packed items", worth));
  }

  @Override
  public Items example() {
    return generate(new Random(1), 20);
  }

  /** Values follow weights loosely, which is what makes a knapsack hard. */
  @Override
  public Items generate(RandomGenerator random, int size) {
    List<Long> weights = random.longs(size, 1, 101).boxed().toList();
    List<Long> values = weights.stream().map(weight -> weight + random.nextInt(1, 31)).toList();
    long capacity = Math.max(1, weights.stream().mapToLong(Long::longValue).sum() * 2 / 5);
    return new Items(weights, values, capacity, List.of(), List.of());
  }
}
