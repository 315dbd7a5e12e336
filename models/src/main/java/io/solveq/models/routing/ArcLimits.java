package io.solveq.models.routing;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Var;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Loads, times and pairs on an {@link ArcNetwork}. Each is a level that builds up along a route.
 * CP-SAT needs whole numbers, so a level counts in ticks: the largest power of ten that its data
 * allow.
 */
final class ArcLimits {
  private final ArcNetwork network;
  private final RoadMap map;
  private final List<Level> levels = new ArrayList<>();

  /**
   * A level at a stop is at least its {@code floor}, and the level before it plus the road's {@code
   * rise}.
   */
  private record Level(
      List<Var> ticks,
      double perUnit,
      IntToDoubleFunction floor,
      Opening opening,
      Rise rise,
      boolean backward) {
    Expr at(int stop) {
      return ticks.get(stop).dividedBy(perUnit);
    }
  }

  /** The least level at a route's first stop. */
  private interface Opening {
    double of(RoadMap.Type type, int stop);
  }

  private interface Rise {
    double of(int before, int stop);
  }

  ArcLimits(Formulation f, ArcNetwork network) {
    this.network = network;
    this.map = network.map;
    boolean paired = map.stops.stream().anyMatch(RoadMap.Job::isDelivery);
    for (int unit = 0; unit < map.units; unit++) {
      addLoad(f, unit, paired);
    }
    if (map.hasDeadlines) {
      addTimes(f);
    }
    if (paired) {
      addPairs(f);
    }
  }

  private RoadMap.Job job(int stop) {
    return map.stops.get(stop);
  }

  private void addLoad(Formulation f, int unit, boolean paired) {
    String suffix = map.units == 1 ? "" : "_" + (unit + 1);
    IntToDoubleFunction dropped = stop -> job(stop).fromDepot()[unit];
    IntToDoubleFunction gained = stop -> job(stop).pickedUp()[unit];
    // Counted from the route's end, it is what is still aboard from the depot when the vehicle
    // arrives.
    Level ahead =
        level(
            f,
            "ahead" + suffix,
            dropped,
            (type, stop) -> 0,
            (after, stop) -> dropped.applyAsDouble(stop),
            true);
    Level carried =
        paired
            ? level(
                f,
                "carried" + suffix,
                stop -> Math.max(0, gained.applyAsDouble(stop)),
                (type, stop) -> 0,
                (before, stop) -> gained.applyAsDouble(stop),
                false)
            : null;
    double all =
        IntStream.range(0, map.stops.size())
            .mapToDouble(
                stop -> dropped.applyAsDouble(stop) + Math.max(0, gained.applyAsDouble(stop)))
            .sum();
    // A stop that is left out has room for everything.
    IntFunction<Expr> room =
        stop ->
            network
                .serversOf(stop)
                .sum(
                    each ->
                        Rounding.six(
                            Math.min(0, map.types.get(each.type()).capacity()[unit] - all)))
                .plus(Rounding.six(all));
    network.perStop(
        f,
        "capacity" + suffix,
        "The load fits the vehicle, on arrival and after a pickup",
        job -> true,
        stop ->
            (carried == null || gained.applyAsDouble(stop) <= 0
                    ? ahead.at(stop)
                    : ahead.at(stop).plus(carried.at(stop)))
                .le(room.apply(stop)));
  }

  private void addTimes(Formulation f) {
    Level start =
        level(
            f,
            "start",
            stop -> job(stop).earliest(),
            (type, stop) -> type.shiftStart() + map.time(type.start(), stop),
            (before, stop) -> job(before).service() + map.time(before, stop),
            false);
    network.perStop(
        f,
        "window",
        "Service begins by the latest time",
        job -> Double.isFinite(job.latest()),
        stop -> start.at(stop).le(job(stop).latest()));
    if (map.types.stream().noneMatch(type -> Double.isFinite(type.shiftEnd()))) {
      return;
    }
    f.constraints(
            "shift",
            network.travel.where(ArcNetwork.Arc::entersDepot).keys(),
            arc -> {
              double latest =
                  map.types.get(arc.type()).shiftEnd()
                      - job(arc.tail()).service()
                      - map.time(arc.tail(), network.to(arc));
              return Double.isFinite(latest)
                  ? start.at(arc.tail()).le(Rounding.six(latest)).onlyIf(network.travel.get(arc))
                  : Constraint.none();
            })
        .describedAs("A vehicle is back within its shift");
  }

  /** A route is known by its first stop, which a pair must share. */
  private void addPairs(Formulation f) {
    int count = map.stops.size();
    List<Var> first =
        f.integer("first_stop", network.named())
            .bounded(0, count)
            .describedAs("The number of its route's first stop")
            .all();
    List<Var> place =
        f.integer("position", network.named())
            .bounded(0, count)
            .describedAs("Its place on its route")
            .all();
    for (List<Var> numbers : List.of(first, place)) {
      boolean counts = numbers == place;
      String name = counts ? "position" : "first_stop";
      f.constraints(
          name + "_begins",
          network.travel.where(ArcNetwork.Arc::leavesDepot).keys(),
          arc ->
              numbers
                  .get(arc.head())
                  .eq(counts ? 1 : arc.head() + 1)
                  .onlyIf(network.travel.get(arc)));
      f.constraints(
          name + "_goes_on",
          network.follows.keys(),
          step ->
              numbers
                  .get(step.head())
                  .minus(numbers.get(step.tail()))
                  .eq(counts ? 1 : 0)
                  .onlyIf(network.taken(step)));
      levels.add(
          new Level(
              numbers,
              1,
              stop -> counts && job(stop).isDelivery() ? 1 : 0,
              (type, stop) -> counts ? 1 : stop + 1,
              (before, stop) -> counts ? 1 : 0,
              false));
    }
    perPair(
        f,
        "both_served",
        "A pickup and its delivery are served together",
        (pickup, delivery) -> network.served(pickup).eq(network.served(delivery)));
    perPair(
        f,
        "same_route",
        "One vehicle serves both",
        (pickup, delivery) -> first.get(pickup).eq(first.get(delivery)));
    perPair(
        f,
        "pickup_first",
        "The pickup comes first",
        (pickup, delivery) -> place.get(delivery).minus(place.get(pickup)).ge(1));
  }

  private void perPair(
      Formulation f,
      String name,
      String description,
      BiFunction<Integer, Integer, Constraint> rule) {
    network.perStop(
        f,
        name,
        description,
        job -> job.partner() != RoadMap.NONE && !job.isDelivery(),
        stop -> rule.apply(stop, job(stop).partner()));
  }

  void addLongestWork(Formulation f) {
    Level done =
        level(
            f,
            "work",
            stop -> 0,
            (type, stop) -> map.time(type.start(), stop),
            (before, stop) -> job(before).service() + map.time(before, stop),
            false);
    List<ArcNetwork.Arc> lasts = network.travel.where(ArcNetwork.Arc::entersDepot).keys();
    ToDoubleFunction<ArcNetwork.Arc> rest =
        arc -> Rounding.six(job(arc.tail()).service() + map.time(arc.tail(), network.to(arc)));
    double perUnit = Math.max(done.perUnit, perUnit(lasts.stream().mapToDouble(rest)));
    double most =
        done.ticks.get(0).upperBound() / done.perUnit
            + lasts.stream().mapToDouble(rest).max().orElseThrow();
    Var longest =
        f.integer("longest_work_ticks")
            .bounded(0, Math.ceil(most * perUnit))
            .computedBy(
                values ->
                    Math.rint(new PlanAudit(map, network.read(values)).longestWork() * perUnit));
    f.constraints(
            "longest_work.covers",
            lasts,
            arc ->
                longest
                    .minus(done.ticks.get(arc.tail()).times(perUnit / done.perUnit))
                    .ge(Math.rint(rest.applyAsDouble(arc) * perUnit))
                    .onlyIf(network.travel.get(arc)))
        .describedAs("No route has more work");
    f.define(Dispatch.LONGEST_WORK, longest.dividedBy(perUnit));
  }

  private Level level(
      Formulation f,
      String name,
      IntToDoubleFunction floor,
      Opening opening,
      Rise rise,
      boolean backward) {
    List<ArcNetwork.Arc> firsts = network.travel.where(ArcNetwork.Arc::leavesDepot).keys();
    List<ArcNetwork.Step> steps = network.follows.keys();
    ToDoubleFunction<ArcNetwork.Arc> opens =
        arc -> opening.of(map.types.get(arc.type()), arc.head());
    ToDoubleFunction<ArcNetwork.Step> rises =
        step -> backward ? rise.of(step.head(), step.tail()) : rise.of(step.tail(), step.head());
    double[] starts =
        DoubleStream.concat(
                IntStream.range(0, map.stops.size()).mapToDouble(floor),
                firsts.stream().mapToDouble(opens))
            .toArray();
    double perUnit =
        perUnit(DoubleStream.concat(Arrays.stream(starts), steps.stream().mapToDouble(rises)));
    double most =
        Arrays.stream(starts).max().orElseThrow()
            + map.stops.size() * steps.stream().mapToDouble(rises).reduce(0, Math::max);
    List<Var> ticks =
        f.integer(name + "_ticks", network.named())
            .bounded(
                each -> Math.rint(floor.applyAsDouble(each.site()) * perUnit),
                each -> Math.ceil(most * perUnit))
            .describedAs("In steps of " + Rounding.text(1 / perUnit))
            .all();
    if (firsts.stream().anyMatch(arc -> opens.applyAsDouble(arc) > 0)) {
      f.constraints(
          name + "_begins",
          firsts,
          arc ->
              ticks
                  .get(arc.head())
                  .ge(Math.rint(opens.applyAsDouble(arc) * perUnit))
                  .onlyIf(network.travel.get(arc)));
    }
    f.constraints(
        name + "_goes_on",
        steps,
        step ->
            ticks
                .get(step.head())
                .minus(ticks.get(step.tail()))
                .times(backward ? -1 : 1)
                .ge(Math.rint(rises.applyAsDouble(step) * perUnit))
                .onlyIf(network.taken(step)));
    levels.add(new Level(ticks, perUnit, floor, opening, rise, backward));
    return levels.get(levels.size() - 1);
  }

  private static double perUnit(DoubleStream numbers) {
    return Math.pow(
        10,
        numbers
            .mapToInt(number -> new BigDecimal(Rounding.text(number)).scale())
            .reduce(0, Math::max));
  }

  /** Each level as low as it can be. */
  void write(List<Trip> trips, Map<Var, Double> values) {
    for (Level level : levels) {
      IntStream.range(0, map.stops.size())
          .forEach(
              stop ->
                  values.put(
                      level.ticks.get(stop),
                      Math.rint(level.floor.applyAsDouble(stop) * level.perUnit)));
      for (Trip trip : trips) {
        int[] stops = trip.stops();
        double height = 0;
        for (int i = 0, before = RoadMap.NONE; i < stops.length; i++) {
          int stop = stops[level.backward ? stops.length - 1 - i : i];
          height =
              Math.max(
                  level.floor.applyAsDouble(stop),
                  i == 0
                      ? level.opening.of(map.types.get(trip.type()), stop)
                      : Rounding.six(height + level.rise.of(before, stop)));
          values.put(level.ticks.get(stop), Math.rint(height * level.perUnit));
          before = stop;
        }
      }
    }
  }
}
