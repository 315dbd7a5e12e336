package io.solveq.models.production;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.Point;
import io.solveq.modeling.Values;
import io.solveq.modeling.View;
import io.solveq.models.production.Market.Component;
import io.solveq.models.production.Market.Product;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

@Description("Buy components and sell products along piecewise-linear curves, for the most profit")
public final class Production implements Model<Market, Trade, Production.Plan> {
  record Plan(List<Deal> make, List<Deal> buy, double profit) {}

  /** {@code total} is the gain or the cost of the whole quantity. */
  record Deal(String name, long quantity, double total) {}

  @Override
  public String name() {
    return "production";
  }

  @Override
  public Trade formulate(Formulation f, Market market) {
    return new Trade(f, market);
  }

  @Override
  public Plan solution(Market market, Trade trade, Values values) {
    List<Deal> made = new ArrayList<>();
    for (Product p : market.products()) {
      made.add(new Deal(p.name(), values.whole(trade.make.get(p)), values.of(trade.gain.get(p))));
    }
    List<Deal> bought = new ArrayList<>();
    for (Component c : market.components()) {
      bought.add(new Deal(c.name(), values.whole(trade.buy.get(c)), values.of(trade.cost.get(c))));
    }
    return new Plan(made, bought, values.of(Trade.PROFIT));
  }

  @Override
  public List<View> views(Market market, Plan plan) {
    return List.of(
        curves("Cost of components", plan.buy, i -> market.components().get(i).cost()),
        curves("Gain from products", plan.make, i -> market.products().get(i).gain()));
  }

  private static View curves(
      String title, List<Deal> deals, IntFunction<List<List<Double>>> curve) {
    List<View.Curve> curves = new ArrayList<>();
    for (int i = 0; i < deals.size(); i++) {
      Deal deal = deals.get(i);
      Point chosen = new Point(deal.quantity, deal.total);
      curves.add(new View.Curve(deal.name, Market.points(curve.apply(i)), List.of(chosen)));
    }
    return new View.Curves(title, "quantity", "total", curves);
  }

  @Override
  public Market example() {
    return new Market(
        List.of(
            new Component("A", curve(1000, 400, 1500, 1300)),
            new Component("B", curve(300, 300, 700, 500, 1200, 600, 1500, 1100)),
            new Component("C", curve(200, 400, 500, 700, 1000, 900, 1500, 1500))),
        List.of(
            new Product("1", needs(3, 5, 2), curve(100, 800, 200, 1600, 300, 2000)),
            new Product("2", needs(2, 1, 3), curve(80, 1000, 150, 1300, 200, 1400, 300, 1500))));
  }

  private static Map<String, Double> needs(double a, double b, double c) {
    return new TreeMap<>(Map.of("A", a, "B", b, "C", c));
  }

  /** From the origin through each quantity and total. */
  private static List<List<Double>> curve(double... numbers) {
    List<List<Double>> curve = new ArrayList<>(List.of(List.of(0.0, 0.0)));
    for (int i = 0; i < numbers.length; i += 2) {
      curve.add(List.of(numbers[i], numbers[i + 1]));
    }
    return curve;
  }

  @Override
  public Market generate(RandomGenerator random, int size) {
    List<Component> components =
        IntStream.rangeClosed(1, size)
            .mapToObj(i -> new Component("component " + i, randomCurve(random, 300, 1)))
            .toList();
    List<Product> products = new ArrayList<>();
    for (int i = 1; i <= (size + 1) / 2; i++) {
      Map<String, Double> needs = new TreeMap<>();
      random.ints(3, 0, size).forEach(c -> needs.put(components.get(c).name(), 1.0 + c % 4));
      products.add(new Product("product " + i, needs, randomCurve(random, 60, 10)));
    }
    return new Market(components, products);
  }

  private static List<List<Double>> randomCurve(RandomGenerator random, int step, int price) {
    double[] numbers = new double[8];
    for (int i = 0; i < numbers.length; i += 2) {
      numbers[i] = step * (i / 2 + 1);
      numbers[i + 1] = (i == 0 ? 0 : numbers[i - 1]) + step * price * random.nextInt(1, 7) / 4;
    }
    return curve(numbers);
  }
}
