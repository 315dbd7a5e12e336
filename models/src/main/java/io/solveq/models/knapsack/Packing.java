package io.solveq.models.knapsack;

import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Fragment;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Variables;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** What every way of filling the knapsack shares. */
final class Packing {
  static final Objective VALUE = Objective.maximize("value", "The value packed, with bonuses");
  static final Objective WEIGHT = Objective.minimize("weight", "The weight packed");

  final Variables<Integer> pack;

  Packing(Formulation f, Items items) {
    pack = f.binary("pack", items.numbers()).over("item").describedAs("The item is packed");
    Expr weight = pack.sum(items.weights()::get);
    f.constraint("capacity", weight.le(items.capacity())).describedAs("The load fits");
    if (!items.conflicts().isEmpty()) {
      Set<List<Integer>> pairs = new LinkedHashSet<>(items.conflicts());
      f.constraints("conflict", pairs, pair -> Expr.sum(pair, pack::get).le(1))
          .over("item", "other_item")
          .describedAs("At most one item of the pair is packed");
    }

    List<Integer> bonuses = IntStream.range(0, items.bonuses().size()).boxed().toList();
    Variables<Integer> earned =
        f.lazily("earned", bonuses, bonus -> both(items.bonuses().get(bonus).items()))
            .over("bonus")
            .describedAs("Both items of the bonus are packed");
    Expr extra = earned.sum(bonus -> items.bonuses().get(bonus).value());

    f.define(VALUE, pack.sum(items.values()::get).plus(extra));
    f.define(WEIGHT, weight);
  }

  private Fragment both(List<Integer> pair) {
    return Fragment.product(pack.get(pair.get(0)), pack.get(pair.get(1)));
  }
}
