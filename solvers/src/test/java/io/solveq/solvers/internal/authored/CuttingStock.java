package io.solveq.solvers.internal.authored;

import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Key;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Search;
import io.solveq.modeling.Values;
import io.solveq.modeling.Var;
import io.solveq.modeling.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The guide's example of column generation: cut the ordered pieces from the fewest rolls. */
final class CuttingStock {
  static final Objective ROLLS = Objective.minimize("rolls", "How many are cut");
  private static final Objective WORTH = Objective.maximize("worth", "Of one roll's pieces");

  record Order(@Key int width, int count) {}

  record Cut(int roll, Order order) {}

  private record Master(
      Variables<Integer> times, Formulation.Constraints demand, Search.Result result) {}

  private final int width;
  private final List<Order> orders;
  private final Variables<Integer> used;
  private final Variables<Cut> pieces;
  private final List<Map<Order, Long>> patterns = new ArrayList<>();

  CuttingStock(Formulation f, int width, List<Order> orders) {
    this.width = width;
    this.orders = orders;
    int most = orders.stream().mapToInt(order -> order.count / (width / order.width) + 1).sum();
    used = f.binary("used", IntStream.range(0, most).boxed().toList());
    pieces =
        f.integer(
            "pieces",
            used.keys().stream()
                .flatMap(roll -> orders.stream().map(order -> new Cut(roll, order)))
                .toList());
    var ofRoll = pieces.by(Cut::roll);
    var ofOrder = pieces.by(Cut::order);
    f.constraints(
        "fits",
        used.keys(),
        roll -> ofRoll.at(roll).sum(cut -> cut.order.width).le(used.get(roll).times(width)));
    f.constraints("enough", orders, order -> ofOrder.at(order).sum().ge(order.count));
    f.optimize(ROLLS, used.sum());
    f.solveWith("column generation", this::generate);
  }

  private void generate(Search search) {
    orders.forEach(order -> patterns.add(Map.of(order, (long) (width / order.width()))));
    while (!search.stopped()) {
      Master lp = master(search, false);
      Formulation pricing = search.newFormulation();
      Variables<Order> take = pricing.integer("take", orders);
      pricing.constraint("fits", take.sum(Order::width).le(width));
      Expr worth = take.sum(order -> lp.result().dual(lp.demand(), order));
      pricing.optimize(WORTH, worth);
      Search.Result priced = search.solve(pricing, search.secondsLeft());
      if (!priced.isOptimal()) {
        break;
      }
      Values best = priced.values().orElseThrow();
      if (best.of(worth) <= 1 + 1e-7) {
        double rolls = lp.result().values().orElseThrow().of(lp.times().sum());
        search.bound(ROLLS, Math.ceil(rolls * (1 - 1e-6)));
        break;
      }
      patterns.add(
          orders.stream()
              .collect(Collectors.toMap(order -> order, order -> best.whole(take.get(order)))));
    }
    Master whole = master(search, true);
    whole.result().values().ifPresent(values -> search.offer(cuts(whole, values)));
  }

  /** How often to cut each pattern. */
  private Master master(Search search, boolean whole) {
    Formulation f = search.newFormulation();
    List<Integer> numbers = IntStream.range(0, patterns.size()).boxed().toList();
    Variables<Integer> times = whole ? f.integer("times", numbers) : f.continuous("times", numbers);
    var demand =
        f.constraints(
            "demand",
            orders,
            order ->
                times
                    .sum(number -> patterns.get(number).getOrDefault(order, 0L))
                    .ge(order.count()));
    f.optimize(ROLLS, times.sum());
    return new Master(times, demand, search.solve(f, search.secondsLeft()));
  }

  private Map<Var, Long> cuts(Master master, Values values) {
    Map<Var, Long> cuts = new HashMap<>();
    int roll = 0;
    for (int number : master.times.keys()) {
      for (long i = 0; i < values.whole(master.times.get(number)); i++, roll++) {
        cuts.put(used.get(roll), 1L);
        for (Order order : patterns.get(number).keySet()) {
          cuts.put(pieces.get(new Cut(roll, order)), patterns.get(number).get(order));
        }
      }
    }
    return cuts;
  }
}
