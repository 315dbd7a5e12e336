package io.solveq.solvers.internal.authored;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random routing instance in whole numbers, and its optima by enumeration. Stops come first, then
 * two depots.
 */
final class SmallDeliveries {
  static final int NO_PLAN = Integer.MAX_VALUE / 2;
  private static final int NONE = -1;
  private static final int NO_LIMIT = 1_000_000;

  private record Stop(
      int[] demand, int service, int earliest, int latest, int prize, int deliverTo) {}

  private record Vehicle(
      int count, int start, int end, int[] capacity, int opens, int closes, int fixed, int rate) {}

  record Route(int type, int stops, int cost, int work) {}

  private final Random random;
  private final int size;
  private final int units;

  /** The instance is written in whole numbers or in tenths, which doubles do not hold exactly. */
  final double scale;

  private final List<Stop> stops = new ArrayList<>();
  private final List<Vehicle> vehicles = new ArrayList<>();
  private final int[][] points;
  private final int[][] distances;
  private final int[][] durations;
  private final List<Route> routes = new ArrayList<>();

  SmallDeliveries(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    size = 1 + Math.max(random.nextInt(7), random.nextInt(7));
    units = random.nextInt(3);
    points = random.nextBoolean() ? matrix(2, 30) : null;
    scale = points == null && random.nextBoolean() ? 10 : 1;
    distances = matrix(size + 2, 30);
    for (int from = 0; points != null && from < size + 2; from++) {
      int[] a = points[from];
      Arrays.setAll(
          distances[from],
          to -> (int) Math.round(Math.hypot(a[0] - points[to][0], a[1] - points[to][1])));
    }
    durations = random.nextInt(3) == 0 ? matrix(size + 2, 25) : distances;
    boolean timed = random.nextInt(3) > 0;
    boolean prizes = random.nextBoolean();
    boolean pairs = random.nextBoolean();
    for (int i = 0; i < size; i++) {
      boolean delivery = isDelivery(i);
      int earliest = timed ? random.nextInt(50) : 0;
      stops.add(
          new Stop(
              random.ints(delivery ? 0 : units, 0, 8).toArray(),
              random.nextInt(6),
              earliest,
              timed ? sometimes(earliest + random.nextInt(10, 90)) : NO_LIMIT,
              prizes && !delivery ? sometimes(random.nextInt(70)) : NO_LIMIT,
              pairs && !delivery && i + 1 < size && random.nextBoolean() ? i + 1 : NONE));
    }
    for (int left = random.nextInt(3); left >= 0; left--) {
      int opens = timed ? random.nextInt(15) : 0;
      vehicles.add(
          new Vehicle(
              sometimes(random.nextInt(4)),
              size + random.nextInt(2),
              size + random.nextInt(2),
              random.ints(random.nextInt(5) == 0 ? 0 : units, 6, 16).toArray(),
              opens,
              timed ? sometimes(opens + random.nextInt(60, 160)) : NO_LIMIT,
              random.nextInt(3) * 15,
              random.nextInt(4)));
    }
    IntStream.range(0, vehicles.size()).forEach(type -> extend(type, List.of()));
  }

  /** In a random matrix, a route may be feasible though no part of it is. */
  boolean isOnAPlane() {
    return points != null && durations == distances;
  }

  private int[][] matrix(int columns, int most) {
    return Stream.generate(() -> random.ints(columns, 0, most).toArray())
        .limit(size + 2)
        .toArray(int[][]::new);
  }

  private int sometimes(int limit) {
    return random.nextInt(3) == 0 ? NO_LIMIT : limit;
  }

  private boolean isDelivery(int stop) {
    return stop > 0 && stops.get(stop - 1).deliverTo == stop;
  }

  private void extend(int type, List<Integer> order) {
    for (int stop = 0; stop < size; stop++) {
      if (!order.contains(stop)) {
        List<Integer> longer = Stream.concat(order.stream(), Stream.of(stop)).toList();
        drive(type, longer).ifPresent(routes::add);
        extend(type, longer);
      }
    }
  }

  /** Empty if it breaks a rule. */
  Optional<Route> drive(int type, List<Integer> order) {
    Vehicle vehicle = vehicles.get(type);
    int clock = vehicle.opens;
    int at = vehicle.start;
    int distance = 0;
    int work = 0;
    int mask = 0;
    for (int i = 0; i < order.size(); i++) {
      int next = order.get(i);
      Stop stop = stops.get(next);
      clock = Math.max(stop.earliest, clock + durations[at][next]);
      if (clock > stop.latest
          || !fits(vehicle, order, i)
          || (stop.deliverTo != NONE && order.indexOf(stop.deliverTo) < i)
          || (isDelivery(next) && !order.contains(next - 1))) {
        return Optional.empty();
      }
      clock += stop.service;
      work += durations[at][next] + stop.service;
      distance += distances[at][next];
      mask |= 1 << next;
      at = next;
    }
    return clock + durations[at][vehicle.end] > vehicle.closes
        ? Optional.empty()
        : Optional.of(
            new Route(
                type,
                mask,
                vehicle.fixed + vehicle.rate * (distance + distances[at][vehicle.end]),
                work + durations[at][vehicle.end]));
  }

  /** On the road to the stop at this place. */
  private boolean fits(Vehicle vehicle, List<Integer> order, int place) {
    for (int unit = 0; unit < vehicle.capacity.length; unit++) {
      int load = 0;
      for (int i = 0; i < order.size(); i++) {
        Stop stop = stops.get(order.get(i));
        boolean aboard =
            stop.deliverTo == NONE
                ? i >= place
                : i < place && order.indexOf(stop.deliverTo) >= place;
        load += aboard && stop.demand.length > 0 ? stop.demand[unit] : 0;
      }
      if (load > vehicle.capacity[unit]) {
        return false;
      }
    }
    return true;
  }

  /** Of a plan, with the prizes that it loses, or {@link #NO_PLAN}. */
  int cost(List<Route> plan) {
    int served = 0;
    int cost = 0;
    for (Route route : plan) {
      if ((served & route.stops) != 0
          || plan.stream().filter(other -> other.type == route.type).count()
              > vehicles.get(route.type).count) {
        return NO_PLAN;
      }
      served |= route.stops;
      cost += route.cost;
    }
    for (int stop = 0; stop < size; stop++) {
      cost += (served >> stop & 1) == 0 && !isDelivery(stop) ? stops.get(stop).prize : 0;
    }
    return cost < NO_LIMIT ? cost : NO_PLAN;
  }

  int leastCost(int mostVehicles, int mostWork) {
    Map<List<Integer>, Route> cheapest = new HashMap<>();
    routes.stream()
        .filter(route -> route.work <= mostWork)
        .forEach(
            route ->
                cheapest.merge(
                    List.of(route.type, route.stops), route, (a, b) -> a.cost <= b.cost ? a : b));
    return leastCost(List.copyOf(cheapest.values()), List.of(), mostVehicles);
  }

  private int leastCost(List<Route> open, List<Route> plan, int mostVehicles) {
    int least = cost(plan);
    for (int i = 0; i < open.size() && plan.size() < mostVehicles; i++) {
      Route taken = open.get(i);
      List<Route> rest =
          open.subList(i + 1, open.size()).stream()
              .filter(route -> (route.stops & taken.stops) == 0)
              .toList();
      least =
          Math.min(
              least,
              leastCost(
                  rest, Stream.concat(plan.stream(), Stream.of(taken)).toList(), mostVehicles));
    }
    return least;
  }

  int fewestVehicles() {
    return IntStream.rangeClosed(0, size)
        .filter(count -> leastCost(count, NO_LIMIT) < NO_PLAN)
        .findFirst()
        .orElse(NO_PLAN);
  }

  int leastWork() {
    return IntStream.concat(IntStream.of(0), routes.stream().mapToInt(Route::work))
        .distinct()
        .sorted()
        .filter(work -> leastCost(size, work) < NO_PLAN)
        .findFirst()
        .orElse(NO_PLAN);
  }

  /** Sites and vehicles are named by their numbers. */
  ObjectNode json() {
    ObjectNode json = Json.MAPPER.createObjectNode();
    for (int site = 0; site < size + 2; site++) {
      ObjectNode node =
          json.withArray(site < size ? "stops" : "depots").addObject().put("name", "" + site);
      if (points != null) {
        node.put("x", points[site][0]).put("y", points[site][1]);
        json.put("rounding", "whole");
      }
      if (site < size) {
        Stop stop = stops.get(site);
        put(
            node,
            Map.of(
                "service_time",
                stop.service,
                "earliest",
                stop.earliest,
                "latest",
                stop.latest,
                "prize",
                stop.prize));
        Arrays.stream(stop.demand).forEach(amount -> node.withArray("demand").add(amount / scale));
        node.put("deliver_to", stop.deliverTo == NONE ? null : "" + stop.deliverTo);
      }
      for (int to = 0; to < size + 2; to++) {
        if (points == null && to != site) {
          json.withObject("distances")
              .withObject("" + site)
              .put("" + to, distances[site][to] / scale);
        }
        if (durations != distances && to != site) {
          json.withObject("durations")
              .withObject("" + site)
              .put("" + to, durations[site][to] / scale);
        }
      }
    }
    for (Vehicle vehicle : vehicles) {
      ObjectNode node =
          Json.MAPPER
              .createObjectNode()
              .put("name", "" + json.withArray("vehicles").size())
              .put("depot", "" + vehicle.start)
              .put("end_depot", "" + vehicle.end)
              .put("cost_per_distance", vehicle.rate)
              .put("count", vehicle.count == NO_LIMIT ? null : (Integer) vehicle.count);
      put(
          node,
          Map.of(
              "shift_start",
              vehicle.opens,
              "shift_end",
              vehicle.closes,
              "fixed_cost",
              vehicle.fixed));
      Arrays.stream(vehicle.capacity)
          .forEach(amount -> node.withArray("capacity").add(amount / scale));
      json.withArray("vehicles").add(node);
    }
    return json;
  }

  private void put(ObjectNode node, Map<String, Integer> numbers) {
    numbers.forEach(
        (name, number) -> node.put(name, number == NO_LIMIT ? null : (Double) (number / scale)));
  }
}
