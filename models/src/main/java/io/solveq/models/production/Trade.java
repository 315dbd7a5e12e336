package io.solveq.models.production;

import io.solveq.modeling.Formulation;
import io.solveq.modeling.Fragment;
import io.solveq.modeling.Fragment.Fit;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Var;
import io.solveq.modeling.Variables;
import io.solveq.models.production.Market.Component;
import io.solveq.models.production.Market.Product;
import java.util.List;

/** How much to buy and to make, and what that costs and brings. */
final class Trade {
  static final Objective PROFIT = Objective.maximize("profit", "Gains less costs");

  final Variables<Component> buy;
  final Variables<Product> make;
  final Variables<Component> cost;
  final Variables<Product> gain;

  Trade(Formulation f, Market market) {
    buy =
        f.integer("buy", market.components())
            .bounded(c -> 0, c -> limit(c.cost()))
            .describedAs("Units of the component bought");
    make =
        f.integer("make", market.products())
            .bounded(p -> 0, p -> limit(p.gain()))
            .describedAs("Units of the product made and sold");

    f.constraints(
            "enough_parts",
            market.components(),
            c -> make.sum(p -> p.needs().getOrDefault(c.name(), 0.0)).le(buy.get(c)))
        .describedAs("Products take no more components than are bought");

    cost =
        f.each("cost", buy.keys(), c -> curve(buy.get(c), c.cost(), Fit.AT_LEAST))
            .describedAs("What is paid for the component");
    gain =
        f.each("gain", make.keys(), p -> curve(make.get(p), p.gain(), Fit.AT_MOST))
            .describedAs("What the product brings");
    f.optimize(PROFIT, gain.sum().minus(cost.sum()));
  }

  private static Fragment curve(Var quantity, List<List<Double>> totals, Fit fit) {
    return Fragment.piecewise(quantity, Market.points(totals), fit);
  }

  private static double limit(List<List<Double>> curve) {
    return curve.get(curve.size() - 1).get(0);
  }
}
