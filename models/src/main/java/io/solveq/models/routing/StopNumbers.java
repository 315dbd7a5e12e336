package io.solveq.models.routing;

import io.solveq.modeling.Formulation;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Values;
import io.solveq.modeling.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * For a plan too large for arcs: three numbers for each stop, which the audit holds against the
 * instance.
 */
final class StopNumbers implements PlanVariables {
  private final RoadMap map;
  private final List<Var> type;
  private final List<Var> route;
  private final List<Var> position;
  private volatile @Nullable Audited last;

  private record Audited(int[] numbers, PlanAudit audit) {}

  StopNumbers(Formulation f, RoadMap map) {
    this.map = map;
    List<String> names = map.stops.stream().map(RoadMap.Job::name).toList();
    type =
        f.integer("vehicle_type", names)
            .bounded(0, map.types.size())
            .over("stop")
            .describedAs("Which type serves the stop, from 1; 0 leaves it out")
            .all();
    route =
        f.integer("route", names)
            .bounded(0, names.size())
            .over("stop")
            .describedAs("Which vehicle of that type")
            .all();
    position =
        f.integer("position", names)
            .bounded(0, names.size())
            .over("stop")
            .describedAs("Its place on that route")
            .all();
    f.check("plan", this::faults).describedAs("The routes keep every rule of the instance");
    measure(f, Dispatch.COST, PlanAudit::cost);
    measure(f, Dispatch.DISTANCE, PlanAudit::distance);
    measure(f, Dispatch.VEHICLES, audit -> audit.routes.size());
  }

  @Override
  public void addLongestWork(Formulation f) {
    measure(f, Dispatch.LONGEST_WORK, PlanAudit::longestWork);
  }

  private void measure(Formulation f, Objective objective, ToDoubleFunction<PlanAudit> figure) {
    f.define(
        objective,
        f.continuous("plan_" + objective.name())
            .describedAs("As the check computes it")
            .computedBy(values -> figure.applyAsDouble(audit(values))));
  }

  /** Each objective of each solution asks again. */
  private PlanAudit audit(Values values) {
    int[] numbers =
        Stream.of(type, route, position)
            .flatMap(List::stream)
            .mapToInt(each -> (int) values.whole(each))
            .toArray();
    Audited known = last;
    if (known == null || !Arrays.equals(known.numbers, numbers)) {
      known = new Audited(numbers, new PlanAudit(map, read(values)));
      last = known;
    }
    return known.audit;
  }

  private List<String> faults(Values values) {
    List<String> faults = new ArrayList<>(audit(values).faults);
    for (Trip trip : read(values)) {
      for (int i = 1; i < trip.stops().length; i++) {
        if (values.of(position.get(trip.stops()[i]))
            == values.of(position.get(trip.stops()[i - 1]))) {
          faults.add(map.name(trip.stops()[i]) + " has the position of another stop on its route");
        }
      }
    }
    return faults;
  }

  @Override
  public List<Trip> read(Values values) {
    Map<Long, List<Integer>> routes = new TreeMap<>();
    for (int stop = 0; stop < type.size(); stop++) {
      long kind = values.whole(type.get(stop));
      if (kind > 0 && kind <= map.types.size()) {
        routes
            .computeIfAbsent(
                (kind - 1) << 32 | values.whole(route.get(stop)) & 0xFFFFFFFFL,
                unused -> new ArrayList<>())
            .add(stop);
      }
    }
    Comparator<Integer> inOrder = Comparator.comparingDouble(stop -> values.of(position.get(stop)));
    return routes.entrySet().stream()
        .map(
            each ->
                new Trip(
                    (int) (each.getKey() >> 32),
                    each.getValue().stream().sorted(inOrder).mapToInt(stop -> stop).toArray()))
        .toList();
  }

  @Override
  public Map<Var, Double> write(List<Trip> trips) {
    Map<Var, Double> values = new HashMap<>();
    int[] used = new int[map.types.size()];
    for (Trip trip : trips) {
      double number = ++used[trip.type()];
      for (int i = 0; i < trip.stops().length; i++) {
        values.put(type.get(trip.stops()[i]), trip.type() + 1.0);
        values.put(route.get(trip.stops()[i]), number);
        values.put(position.get(trip.stops()[i]), i + 1.0);
      }
    }
    return values;
  }
}
