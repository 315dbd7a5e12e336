package io.solveq.models.routing;

import static io.solveq.models.routing.Rounding.six;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Drives each trip stop by stop, and notes all that is wrong. It shares no code with the search.
 */
final class PlanAudit {
  final List<String> faults = new ArrayList<>();
  final List<RoutePlan.Route> routes = new ArrayList<>();
  private final RoadMap map;
  private final BitSet served = new BitSet();
  private final int[] used;

  PlanAudit(RoadMap map, List<Trip> trips) {
    this.map = map;
    used = new int[map.types.size()];
    trips.forEach(trip -> routes.add(drive(trip)));
    unserved()
        .filter(stop -> map.stops.get(stop).isRequired())
        .forEach(stop -> faults.add(map.name(stop) + " is not served"));
  }

  IntStream unserved() {
    return IntStream.range(0, map.stops.size()).filter(stop -> !served.get(stop));
  }

  double cost() {
    double lost =
        unserved().mapToDouble(stop -> map.stops.get(stop).prize()).filter(Double::isFinite).sum();
    return tidy(lost + routes.stream().mapToDouble(RoutePlan.Route::cost).sum());
  }

  double distance() {
    return six(routes.stream().mapToDouble(RoutePlan.Route::distance).sum());
  }

  double longestWork() {
    return routes.stream().mapToDouble(RoutePlan.Route::work).max().orElse(0);
  }

  private RoutePlan.Route drive(Trip trip) {
    RoadMap.Type type = map.types.get(trip.type());
    String title = type.name() + " " + ++used[trip.type()];
    require(used[trip.type()] <= type.count(), () -> "there is no " + title);
    double[] load = new double[map.units];
    Arrays.stream(trip.stops()).forEach(stop -> add(load, map.stops.get(stop).fromDepot(), 1));
    List<Double> atStart = weighed(load, type, title, type.start());
    double departure =
        Math.max(
            type.shiftStart(),
            six(
                map.stops.get(trip.stops()[0]).earliest()
                    - map.time(type.start(), trip.stops()[0])));
    double clock = departure;
    double distance = 0;
    double work = 0;
    int at = type.start();
    Set<Integer> owed = new TreeSet<>();
    List<RoutePlan.Visit> visits = new ArrayList<>();
    for (int stop : trip.stops()) {
      RoadMap.Job job = map.stops.get(stop);
      require(!served.get(stop), () -> job.name() + " is served twice");
      served.set(stop);
      double arrival = six(clock + map.time(at, stop));
      double start = Math.max(arrival, job.earliest());
      require(
          start <= job.latest(),
          () ->
              "%s reaches %s at %s, which is too late"
                  .formatted(title, job.name(), Rounding.text(start)));
      if (job.isDelivery()) {
        require(
            owed.remove(stop),
            () -> "%s delivers to %s what it has not picked up".formatted(title, job.name()));
      } else if (job.partner() != RoadMap.NONE) {
        owed.add(job.partner());
      }
      add(load, job.fromDepot(), -1);
      add(load, job.pickedUp(), 1);
      clock = six(start + job.service());
      work = six(work + map.time(at, stop) + job.service());
      distance = six(distance + map.distance(at, stop));
      visits.add(
          new RoutePlan.Visit(job.name(), arrival, start, clock, weighed(load, type, title, stop)));
      at = stop;
    }
    owed.forEach(stop -> faults.add(title + " never delivers to " + map.name(stop)));
    double back = six(clock + map.time(at, type.end()));
    require(
        back <= type.shiftEnd(),
        () -> "%s is back at %s, after its shift".formatted(title, Rounding.text(back)));
    distance = six(distance + map.distance(at, type.end()));
    return new RoutePlan.Route(
        type.name(),
        used[trip.type()],
        map.name(type.start()),
        map.name(type.end()),
        departure,
        back,
        distance,
        six(work + map.time(at, type.end())),
        tidy(type.fixedCost() + type.rate() * distance),
        atStart,
        visits);
  }

  private List<Double> weighed(double[] load, RoadMap.Type type, String title, int site) {
    require(
        IntStream.range(0, load.length).allMatch(unit -> load[unit] <= type.capacity()[unit]),
        () -> title + " is overloaded when it leaves " + map.name(site));
    return Arrays.stream(load).boxed().toList();
  }

  private static void add(double[] load, double[] amounts, int sign) {
    Arrays.setAll(load, unit -> six(load[unit] + sign * amounts[unit]));
  }

  /** A rate times a distance may have more than six decimals. */
  static double tidy(double cost) {
    return new BigDecimal(cost, new MathContext(14)).doubleValue();
  }

  private void require(boolean holds, Supplier<String> fault) {
    if (!holds) {
      faults.add(fault.get());
    }
  }
}
