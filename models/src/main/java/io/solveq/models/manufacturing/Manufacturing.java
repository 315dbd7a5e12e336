package io.solveq.models.manufacturing;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.Point;
import io.solveq.modeling.Values;
import io.solveq.modeling.View;
import io.solveq.models.manufacturing.Factory.Machine;
import io.solveq.models.manufacturing.Factory.Product;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.random.RandomGenerator;

@Description("Plan lots on machines over days, trading setups against stock")
public final class Manufacturing implements Model<Factory, Lots, Manufacturing.Plan> {
  private static final OffsetDateTime EXAMPLE_START = OffsetDateTime.parse("2026-03-02T06:00:00Z");
  private static final int GENERATED_DAYS = 7;

  record Plan(List<Lot> lots, List<Level> inventory, double cost) {}

  record Lot(int day, LocalDate date, String machine, String product, double quantity) {}

  record Level(String product, int day, double quantity) {}

  @Override
  public String name() {
    return "manufacturing";
  }

  @Override
  public Lots formulate(Formulation f, Factory factory) {
    f.log(factory.days() + " days from " + factory.planningStart());
    return new Lots(f, factory);
  }

  @Override
  public Plan solution(Factory factory, Lots lots, Values values) {
    List<Lot> made = new ArrayList<>();
    for (Lots.Run run : values.nonzero(lots.make)) {
      LocalDate date = factory.planningStart().toLocalDate().plusDays(run.day());
      made.add(
          new Lot(run.day(), date, run.machine(), run.product(), values.of(lots.make.get(run))));
    }
    made.sort(Comparator.comparingInt(Lot::day));
    List<Level> levels =
        lots.inventory.keys().stream()
            .map(s -> new Level(s.product(), s.day(), values.of(lots.inventory.get(s))))
            .toList();
    return new Plan(made, levels, values.of(Lots.COST));
  }

  @Override
  public List<View> views(Factory factory, Plan plan) {
    List<View.Task> tasks = new ArrayList<>();
    Map<String, Double> busyUntil = new HashMap<>();
    for (Lot lot : plan.lots) {
      double hours =
          factory.machine(lot.machine).setupHours()
              + lot.quantity * factory.product(lot.product).hoursPerUnit();
      double start = Math.max(lot.day, busyUntil.getOrDefault(lot.machine, 0.0));
      busyUntil.put(lot.machine, start + hours / 24);
      String label = Math.round(lot.quantity) + " of " + lot.product;
      tasks.add(new View.Task(lot.machine, lot.product, label, start, start + hours / 24));
    }
    Map<String, List<Point>> stock = new LinkedHashMap<>();
    for (Level level : plan.inventory) {
      stock
          .computeIfAbsent(level.product, name -> new ArrayList<>())
          .add(new Point(level.day, level.quantity));
    }
    List<View.Curve> curves = new ArrayList<>();
    stock.forEach((product, points) -> curves.add(new View.Curve(product, points, List.of())));
    return List.of(
        new View.Gantt("Lots on their machines, in days", tasks),
        new View.Curves("Stock at the end of each day", "day", "units", curves));
  }

  @Override
  public Factory example() {
    return generate(new Random(1), 3);
  }

  /** There is a machine for every two products, with time to make each day's demand that day. */
  @Override
  public Factory generate(RandomGenerator random, int size) {
    Map<String, Machine> machines = new LinkedHashMap<>();
    Map<String, Product> products = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      String machine = "line " + (i / 2 + 1);
      machines.put(machine, new Machine(16, 1));
      products.put(
          "product " + (i + 1),
          new Product(
              random.ints(GENERATED_DAYS, 0, 56).asDoubleStream().boxed().toList(),
              List.of((double) random.nextInt(60, 140)),
              random.nextInt(1, 3),
              0.125,
              new LinkedHashSet<>(List.of("line 1", machine)),
              random.nextInt(30)));
    }
    OffsetDateTime end = EXAMPLE_START.plusDays(GENERATED_DAYS);
    return new Factory(EXAMPLE_START, end, Factory.Goal.COST, machines, products);
  }
}
