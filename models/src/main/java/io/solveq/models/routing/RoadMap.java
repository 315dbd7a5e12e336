package io.solveq.models.routing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An instance by numbers, with what it leaves out filled in. Stops count from 0, and the depots
 * follow them. A limit that is absent is infinite.
 */
public final class RoadMap {
  public static final int NONE = -1;
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double EARTH_KM = 6371.0088;

  public final List<Job> stops = new ArrayList<>();
  public final List<Type> types = new ArrayList<>();
  public final int units;
  public final boolean hasDeadlines;
  final Deliveries data;
  final List<Deliveries.Site> sites;
  final Rounding rounding;
  private final Rounding ofMatrices;
  private final double[][] points;
  private final boolean onGlobe;

  /**
   * {@code fromDepot} is aboard from the start. {@code pickedUp} is negative at a delivery, and
   * each of a pair has the other as its {@code partner}. The pickup has their prize, which is
   * infinite if they must be served.
   */
  public record Job(
      String name,
      double[] fromDepot,
      double[] pickedUp,
      double service,
      double earliest,
      double latest,
      double prize,
      int partner,
      boolean isDelivery) {
    public boolean isRequired() {
      return prize == INFINITY;
    }
  }

  public record Type(
      String name,
      int count,
      int start,
      int end,
      double[] capacity,
      double shiftStart,
      double shiftEnd,
      double fixedCost,
      double rate) {}

  public RoadMap(Deliveries data, @Nullable Rounding asked) {
    this.data = data;
    sites = data.sites();
    units = data.unitCount();
    hasDeadlines = data.hasDeadlines();
    onGlobe = sites.get(0).latitude() != null;
    points = sites.stream().map(this::point).toArray(double[][]::new);
    Rounding named = asked != null ? asked : data.rounding();
    ofMatrices = requireNonNullElse(named, Rounding.MILLIONTHS);
    rounding =
        named != null || data.distances() != null || !isPlaced()
            ? ofMatrices
            : Rounding.THOUSANDTHS;
    Map<String, Integer> numbers = new HashMap<>();
    sites.forEach(site -> numbers.put(site.name(), numbers.size()));
    Function<String, Integer> number = name -> requireNonNull(numbers.get(name));
    Map<String, Deliveries.Stop> pickups = new HashMap<>();
    data.stops().stream()
        .filter(stop -> stop.deliverTo() != null)
        .forEach(stop -> pickups.put(stop.deliverTo(), stop));
    data.stops().forEach(stop -> stops.add(job(stop, pickups.get(stop.name()), number)));
    data.vehicles().forEach(vehicle -> types.add(type(vehicle, number)));
  }

  private Job job(
      Deliveries.Stop stop, Deliveries.@Nullable Stop pickup, Function<String, Integer> number) {
    String partner = pickup != null ? pickup.name() : stop.deliverTo();
    double[] amounts = amounts(requireNonNullElse(pickup, stop).demand(), 0);
    return new Job(
        stop.name(),
        partner == null ? amounts : new double[units],
        partner == null
            ? new double[units]
            : Arrays.stream(amounts).map(amount -> pickup == null ? amount : 0 - amount).toArray(),
        Rounding.six(stop.serviceTime()),
        Rounding.six(stop.earliest()),
        limit(stop.latest()),
        pickup != null ? 0 : limit(stop.prize()),
        partner == null ? NONE : number.apply(partner),
        pickup != null);
  }

  private Type type(Deliveries.Vehicle vehicle, Function<String, Integer> number) {
    String start = requireNonNullElse(vehicle.depot(), data.depots().get(0).name());
    return new Type(
        vehicle.name(),
        Math.min(stops.size(), requireNonNullElse(vehicle.count(), stops.size())),
        number.apply(start),
        number.apply(requireNonNullElse(vehicle.endDepot(), start)),
        amounts(vehicle.capacity(), INFINITY),
        Rounding.six(vehicle.shiftStart()),
        limit(vehicle.shiftEnd()),
        Rounding.six(vehicle.fixedCost()),
        Rounding.six(vehicle.costPerDistance()));
  }

  private double[] amounts(List<Double> given, double absent) {
    return IntStream.range(0, units)
        .mapToDouble(unit -> given.isEmpty() ? absent : Rounding.six(given.get(unit)))
        .toArray();
  }

  private static double limit(@Nullable Double given) {
    return given == null ? INFINITY : Rounding.six(given);
  }

  /** On the globe, a point of the unit sphere. */
  private double[] point(Deliveries.Site site) {
    if (!onGlobe) {
      return new double[] {
        requireNonNullElse(site.x(), Double.NaN), requireNonNullElse(site.y(), Double.NaN), 0
      };
    }
    double north = Math.toRadians(requireNonNullElse(site.latitude(), Double.NaN));
    double east = Math.toRadians(requireNonNullElse(site.longitude(), Double.NaN));
    return new double[] {
      StrictMath.cos(north) * StrictMath.cos(east),
      StrictMath.cos(north) * StrictMath.sin(east),
      StrictMath.sin(north)
    };
  }

  boolean isPlaced() {
    return Arrays.stream(points).allMatch(point -> Double.isFinite(point[0] + point[1]));
  }

  public int size() {
    return sites.size();
  }

  String name(int site) {
    return sites.get(site).name();
  }

  /** Whether the time of a road is always its distance. */
  public boolean timeIsDistance() {
    return data.durations() == null && requireNonNullElse(data.speed(), 1.0) == 1;
  }

  public double distance(int from, int to) {
    double exact = exactDistance(from, to);
    return Double.isNaN(exact) ? time(from, to) : rounding.of(exact);
  }

  /** A time is not made from a rounded distance, or a low speed would multiply the error. */
  public double time(int from, int to) {
    return data.durations() != null
        ? ofMatrices.of(entry(data.durations(), from, to))
        : rounding.of(exactDistance(from, to) / requireNonNullElse(data.speed(), 1.0));
  }

  /** NaN where there are only durations. */
  private double exactDistance(int from, int to) {
    if (data.distances() != null) {
      return entry(data.distances(), from, to);
    }
    double[] a = points[from];
    double[] b = points[to];
    double line =
        Math.sqrt(
            (a[0] - b[0]) * (a[0] - b[0])
                + (a[1] - b[1]) * (a[1] - b[1])
                + (a[2] - b[2]) * (a[2] - b[2]));
    return onGlobe ? 2 * EARTH_KM * StrictMath.asin(Math.min(1, line / 2)) : line;
  }

  /** Only roads that no vehicle takes may be absent. */
  private double entry(Map<String, Map<String, Double>> matrix, int from, int to) {
    return from == to ? 0 : matrix.getOrDefault(name(from), Map.of()).getOrDefault(name(to), 0.0);
  }
}
