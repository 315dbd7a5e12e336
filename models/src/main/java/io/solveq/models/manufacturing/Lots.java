package io.solveq.models.manufacturing;

import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Fragment;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Variables;
import io.solveq.models.manufacturing.Factory.Machine;
import io.solveq.models.manufacturing.Factory.Product;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** What each machine makes on each day, and the stock that results. Days count from 0. */
final class Lots {
  static final Objective COST =
      Objective.minimize("cost", "The cost of setups and of holding stock");
  static final Objective SETUPS = Objective.minimize("setups", "The number of setups");

  record Run(String product, String machine, int day) {}

  record Stock(String product, int day) {}

  record Shift(String machine, int day) {}

  final Variables<Run> make;
  final Variables<Stock> inventory;
  private final Factory factory;

  Lots(Formulation f, Factory factory) {
    this.factory = factory;
    make =
        f.continuous("make", runs())
            .bounded(run -> 0, this::largestLot)
            .describedAs("Units of the product that the machine makes on the day");
    Variables<Run> setup =
        f.each("setup", make.keys(), run -> Fragment.activation(make.get(run)))
            .describedAs("The machine is set up for the product on the day");

    var madeFor = make.by(run -> new Stock(run.product, run.day));
    inventory =
        f.continuous("inventory", daily(factory.products().keySet(), Stock::new))
            .describedAs("Units in stock at the end of the day");
    inventory.definedAs(
        s ->
            opening(s)
                .plus(madeFor.at(s).sum())
                .minus(factory.product(s.product).demand().get(s.day)));

    var madeIn = make.by(run -> new Shift(run.machine, run.day));
    var setUpIn = setup.by(run -> new Shift(run.machine, run.day));
    f.constraints(
            "capacity",
            daily(factory.machines().keySet(), Shift::new),
            shift -> {
              Machine machine = factory.machine(shift.machine);
              Expr running =
                  madeIn.at(shift).sum(run -> factory.product(run.product).hoursPerUnit());
              Expr changing = setUpIn.at(shift).sum().times(machine.setupHours());
              return running.plus(changing).le(machine.hoursPerDay());
            })
        .describedAs("Running and setting up fit the machine's day");

    Expr setupCost = setup.sum(run -> factory.product(run.product).setupCostOn(run.day));
    Expr holdingCost = inventory.sum(s -> factory.product(s.product).holdingCost());
    f.define(
        COST,
        f.expression("setup_cost", setupCost).plus(f.expression("holding_cost", holdingCost)));
    f.define(SETUPS, setup.sum());
    f.optimize(factory.goal() == Factory.Goal.COST ? COST : SETUPS);
  }

  private Expr opening(Stock stock) {
    return stock.day == 0
        ? Expr.of(factory.product(stock.product).startInventory())
        : inventory.get(new Stock(stock.product, stock.day - 1));
  }

  /** No more than is still due, and no more than the machine's day allows. */
  private double largestLot(Run run) {
    Product product = factory.product(run.product);
    Machine machine = factory.machine(run.machine);
    double due =
        Math.min(product.demandFrom(run.day), product.demandFrom(0) - product.startInventory());
    double hours = machine.hoursPerDay() - machine.setupHours();
    return Math.max(
        0, product.hoursPerUnit() == 0 ? due : Math.min(due, hours / product.hoursPerUnit()));
  }

  private List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    factory
        .products()
        .forEach(
            (name, product) -> {
              Set<String> able =
                  product.machines().isEmpty() ? factory.machines().keySet() : product.machines();
              runs.addAll(daily(able, (machine, day) -> new Run(name, machine, day)));
            });
    return runs;
  }

  private <K> List<K> daily(Set<String> names, BiFunction<String, Integer, K> key) {
    return names.stream()
        .flatMap(
            name -> IntStream.range(0, (int) factory.days()).mapToObj(day -> key.apply(name, day)))
        .toList();
  }
}
