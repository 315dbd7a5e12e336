package io.solveq.models.routing;

import static java.util.Objects.requireNonNull;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Key;
import io.solveq.modeling.Values;
import io.solveq.modeling.Var;
import io.solveq.modeling.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A binary for each type of vehicle and each road, which solvers can prove a plan on. */
final class ArcNetwork implements PlanVariables {
  private static final int DEPOT = -1;

  /** A road from a stop to itself says that the type does not serve it. */
  record Arc(@Key String vehicle, @Key String from, @Key String to, int type, int tail, int head) {
    boolean leavesDepot() {
      return tail == DEPOT;
    }

    boolean entersDepot() {
      return head == DEPOT;
    }
  }

  /** From one stop to another. */
  record Step(@Key String from, @Key String to, int tail, int head) {}

  record Service(@Key String vehicle, @Key String stop, int type, int site) {}

  record Stop(@Key String name, int site) {}

  final RoadMap map;
  final Variables<Arc> travel;
  final Variables<Service> serve;
  final Variables<Step> follows;
  private final Variables.Slices<Integer, Service> servers;
  private final ArcLimits limits;

  ArcNetwork(Formulation f, RoadMap map) {
    this.map = map;
    List<Integer> types = IntStream.range(0, map.types.size()).boxed().toList();
    List<Integer> stops = IntStream.range(0, map.stops.size()).boxed().toList();
    List<Arc> arcs = new ArrayList<>();
    for (int type : types) {
      for (int tail = DEPOT; tail < stops.size(); tail++) {
        for (int head = tail == DEPOT ? 0 : DEPOT; head < stops.size(); head++) {
          arcs.add(arc(type, tail, head));
        }
      }
    }
    travel =
        f.binary("travel", arcs)
            .describedAs(
                "A vehicle of the type takes the road. From a stop to itself, none serves it");
    serve =
        f.binary(
                "serve",
                types.stream()
                    .flatMap(type -> stops.stream().map(stop -> service(type, stop)))
                    .toList())
            .definedAs(each -> Expr.of(1).minus(travel.get(arc(each.type, each.site, each.site))))
            .describedAs("A vehicle of the type serves the stop");
    servers = serve.by(Service::site);
    follows =
        f.binary(
                "follows",
                stops.stream()
                    .flatMap(
                        tail ->
                            stops.stream()
                                .filter(head -> !head.equals(tail))
                                .map(head -> new Step(map.name(tail), map.name(head), tail, head)))
                    .toList())
            .definedAs(step -> Expr.sum(types, type -> travel.get(arc(type, step.tail, step.head))))
            .describedAs("The second stop comes right after the first");

    var ofType = travel.by(Arc::type);
    Map<String, Integer> typeNumbers = new LinkedHashMap<>();
    types.forEach(type -> typeNumbers.put(map.types.get(type).name(), type));
    Function<String, Integer> number = name -> requireNonNull(typeNumbers.get(name));
    f.constraints(
            "routes",
            typeNumbers.keySet(),
            name ->
                Constraint.routes(
                    DEPOT, stops, ofType.at(number.apply(name)), Arc::tail, Arc::head))
        .over("vehicle")
        .describedAs("The roads of a type form routes from its depot");
    f.constraints(
            "fleet",
            typeNumbers.keySet(),
            name ->
                ofType
                    .at(number.apply(name))
                    .where(Arc::leavesDepot)
                    .sum()
                    .le(map.types.get(number.apply(name)).count()))
        .over("vehicle")
        .describedAs("No more vehicles leave than there are");
    perStop(
        f,
        "once",
        "One vehicle at most serves a stop",
        job -> types.size() > 1,
        stop -> served(stop).le(1));
    perStop(
        f,
        "visit",
        "A stop with no prize is served",
        RoadMap.Job::isRequired,
        stop -> served(stop).ge(1));
    limits = new ArcLimits(f, this);

    Expr lost =
        Expr.sum(
            stops,
            stop ->
                Expr.of(1)
                    .minus(served(stop))
                    .times(map.stops.get(stop).isRequired() ? 0 : map.stops.get(stop).prize()));
    f.define(Dispatch.COST, travel.sum(this::cost).plus(lost));
    f.define(Dispatch.DISTANCE, travel.sum(arc -> map.distance(from(arc), to(arc))));
    f.define(Dispatch.VEHICLES, travel.where(Arc::leavesDepot).sum());
  }

  /** Adds no family if it applies to no stop. */
  void perStop(
      Formulation f,
      String name,
      String description,
      Predicate<RoadMap.Job> applies,
      IntFunction<Constraint> rule) {
    List<Stop> stops =
        named().stream().filter(stop -> applies.test(map.stops.get(stop.site))).toList();
    if (!stops.isEmpty()) {
      f.constraints(name, stops, stop -> rule.apply(stop.site)).describedAs(description);
    }
  }

  List<Stop> named() {
    return IntStream.range(0, map.stops.size())
        .mapToObj(stop -> new Stop(map.name(stop), stop))
        .toList();
  }

  Arc arc(int type, int tail, int head) {
    RoadMap.Type vehicle = map.types.get(type);
    return new Arc(
        vehicle.name(),
        map.name(tail == DEPOT ? vehicle.start() : tail),
        map.name(head == DEPOT ? vehicle.end() : head),
        type,
        tail,
        head);
  }

  private Service service(int type, int stop) {
    return new Service(map.types.get(type).name(), map.name(stop), type, stop);
  }

  int from(Arc arc) {
    return arc.leavesDepot() ? map.types.get(arc.type).start() : arc.tail;
  }

  int to(Arc arc) {
    return arc.entersDepot() ? map.types.get(arc.type).end() : arc.head;
  }

  private double cost(Arc arc) {
    RoadMap.Type type = map.types.get(arc.type);
    return PlanAudit.tidy(
        type.rate() * map.distance(from(arc), to(arc))
            + (arc.leavesDepot() ? type.fixedCost() : 0));
  }

  /** CP-SAT finds its cuts on loads and times only where they depend on the arc's own variable. */
  Var taken(Step step) {
    return map.types.size() == 1 ? travel.get(arc(0, step.tail, step.head)) : follows.get(step);
  }

  Variables<Service> serversOf(int stop) {
    return servers.at(stop);
  }

  Expr served(int stop) {
    return serversOf(stop).sum();
  }

  @Override
  public void addLongestWork(Formulation f) {
    limits.addLongestWork(f);
  }

  @Override
  public List<Trip> read(Values values) {
    List<Arc> taken = values.nonzero(travel).stream().filter(arc -> arc.tail != arc.head).toList();
    Map<List<Integer>, Integer> next = new HashMap<>();
    taken.forEach(arc -> next.put(List.of(arc.type, arc.tail), arc.head));
    List<Trip> trips = new ArrayList<>();
    for (Arc first : taken.stream().filter(Arc::leavesDepot).toList()) {
      Set<Integer> stops = new LinkedHashSet<>();
      int stop = first.head;
      while (stop != DEPOT && stops.add(stop)) {
        stop = next.getOrDefault(List.of(first.type, stop), DEPOT);
      }
      trips.add(new Trip(first.type, stops.stream().mapToInt(each -> each).toArray()));
    }
    return trips;
  }

  @Override
  public Map<Var, Double> write(List<Trip> trips) {
    Map<Var, Double> values = new HashMap<>();
    serve.keys().forEach(each -> values.put(travel.get(arc(each.type, each.site, each.site)), 1.0));
    for (Trip trip : trips) {
      int at = DEPOT;
      for (int stop : trip.stops()) {
        values.put(travel.get(arc(trip.type(), at, stop)), 1.0);
        values.put(travel.get(arc(trip.type(), stop, stop)), 0.0);
        at = stop;
      }
      values.put(travel.get(arc(trip.type(), at, DEPOT)), 1.0);
    }
    limits.write(trips, values);
    return values;
  }
}
