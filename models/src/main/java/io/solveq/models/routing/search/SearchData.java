package io.solveq.models.routing.search;

import io.solveq.models.routing.RoadMap;
import io.solveq.models.tsp.Nearest;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An instance in arrays, in millionths, so that the search adds and compares whole numbers. */
final class SearchData {
  static final double MILLION = 1e6;
  private static final int NEIGHBOURS = 100;

  final int stops;
  final int units;
  final boolean paired;

  /** Whether any time matters. If none does, none is kept. */
  final boolean timed;

  /** By origin and by destination, since an insertion reads one row of each. */
  final double[][] distanceFrom;

  final double[][] distanceTo;
  final double[][] timeFrom;
  final double[][] timeTo;
  final double[] service;
  final double[] earliest;
  final double[] latest;

  /** By unit, and then by site. */
  final double[][] fromDepot;

  final double[][] pickedUp;

  /** 0 for a stop that must be served, and for a delivery. */
  final double[] prize;

  final boolean[] required;
  final boolean[] isDelivery;
  final int[] partner;
  final Fleet[] fleets;

  /** Each stop itself, and then the others from the nearest on. */
  final int[][] neighbours;

  /** {@code rate} is per millionth of distance. */
  record Fleet(
      int count,
      int start,
      int end,
      double[] capacity,
      double shiftStart,
      double shiftEnd,
      double fixedCost,
      double rate) {}

  SearchData(RoadMap map, boolean needsWork) {
    stops = map.stops.size();
    units = map.units;
    timed = map.hasDeadlines || needsWork;
    distanceFrom = matrix(map.size(), map::distance);
    distanceTo = transposed(distanceFrom);
    boolean ownTimes = timed && !map.timeIsDistance();
    timeFrom = ownTimes ? matrix(map.size(), map::time) : distanceFrom;
    timeTo = ownTimes ? transposed(timeFrom) : distanceTo;
    service = column(map, job -> whole(job.service()));
    earliest = column(map, job -> whole(job.earliest()));
    latest = column(map, job -> whole(job.latest()));
    fromDepot =
        IntStream.range(0, units)
            .mapToObj(unit -> column(map, job -> whole(job.fromDepot()[unit])))
            .toArray(double[][]::new);
    pickedUp =
        IntStream.range(0, units)
            .mapToObj(unit -> column(map, job -> whole(job.pickedUp()[unit])))
            .toArray(double[][]::new);
    prize = column(map, job -> job.isRequired() ? 0 : job.prize());
    partner = map.stops.stream().mapToInt(RoadMap.Job::partner).toArray();
    required = new boolean[stops];
    isDelivery = new boolean[stops];
    for (int stop = 0; stop < stops; stop++) {
      required[stop] = map.stops.get(stop).isRequired();
      isDelivery[stop] = map.stops.get(stop).isDelivery();
    }
    paired = map.stops.stream().anyMatch(RoadMap.Job::isDelivery);
    fleets = map.types.stream().map(SearchData::fleet).toArray(Fleet[]::new);
    neighbours = IntStream.range(0, stops).mapToObj(this::nearest).toArray(int[][]::new);
  }

  private static Fleet fleet(RoadMap.Type type) {
    double[] capacity = Arrays.stream(type.capacity()).map(SearchData::whole).toArray();
    return new Fleet(
        type.count(),
        type.start(),
        type.end(),
        capacity,
        whole(type.shiftStart()),
        whole(type.shiftEnd()),
        type.fixedCost(),
        type.rate() / MILLION);
  }

  static double whole(double value) {
    return Math.rint(value * MILLION);
  }

  private static double[] column(RoadMap map, ToDoubleFunction<RoadMap.Job> value) {
    return Arrays.copyOf(map.stops.stream().mapToDouble(value).toArray(), map.size());
  }

  private interface Road {
    double of(int from, int to);
  }

  private static double[][] matrix(int size, Road road) {
    double[][] matrix = new double[size][size];
    for (int from = 0; from < size; from++) {
      int origin = from;
      Arrays.setAll(matrix[from], to -> whole(road.of(origin, to)));
    }
    return matrix;
  }

  /** Itself, if it is symmetric. */
  private static double[][] transposed(double[][] matrix) {
    IntFunction<double[]> column =
        to -> Arrays.stream(matrix).mapToDouble(row -> row[to]).toArray();
    boolean symmetric =
        IntStream.range(0, matrix.length)
            .allMatch(
                from ->
                    IntStream.range(0, from).allMatch(to -> matrix[from][to] == matrix[to][from]));
    return symmetric
        ? matrix
        : IntStream.range(0, matrix.length).mapToObj(column).toArray(double[][]::new);
  }

  private int[] nearest(int stop) {
    double[] apart = new double[stops];
    Arrays.setAll(
        apart, other -> other == stop ? -1 : distanceFrom[stop][other] + distanceTo[stop][other]);
    return Nearest.among(apart, NEIGHBOURS);
  }

  /** What a road between near stops costs, which sets how much worse a plan may get on the way. */
  double typicalCost() {
    double rate = Stream.of(fleets).mapToDouble(Fleet::rate).average().orElseThrow();
    return rate
        * IntStream.range(0, stops)
            .mapToDouble(stop -> distanceFrom[stop][neighbours[stop][Math.min(stops - 1, 8)]])
            .average()
            .orElseThrow();
  }
}
