package io.solveq.models.routing;

import static io.solveq.models.routing.Rounding.six;
import static io.solveq.models.routing.Rounding.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Why no plan can serve a stop, or all stops, where that is plain. Each reason is a proof. */
final class Obstacles {
  /**
   * For finding detours that are quicker than the direct road, as a matrix or rounding may have.
   */
  private static final double MOST_STEPS = 3e8;

  private final RoadMap map;
  private final Map<Integer, double[]> quickestWays = new HashMap<>();
  private final Map<Integer, Optional<String>> reasons = new HashMap<>();

  Obstacles(RoadMap map) {
    this.map = map;
  }

  /** A delivery has the reason of its pickup. */
  synchronized Optional<String> to(int stop) {
    RoadMap.Job job = map.stops.get(stop);
    return reasons.computeIfAbsent(job.isDelivery() ? job.partner() : stop, this::find);
  }

  private Optional<String> find(int stop) {
    List<String> found = new ArrayList<>();
    for (RoadMap.Type type : map.types.stream().filter(each -> each.count() > 0).toList()) {
      Optional<String> reason =
          tooHeavy(stop, type)
              .or(() -> tooLate(stop, type, false).flatMap(directly -> tooLate(stop, type, true)));
      if (reason.isEmpty()) {
        return reason;
      }
      found.add(reason.get());
    }
    return Optional.of(
        found.isEmpty()
            ? "there is no vehicle"
            : found.stream().limit(3).collect(Collectors.joining("; ")));
  }

  private Optional<String> tooHeavy(int stop, RoadMap.Type type) {
    RoadMap.Job job = map.stops.get(stop);
    for (int unit = 0; unit < map.units; unit++) {
      double demand = job.fromDepot()[unit] + job.pickedUp()[unit];
      if (demand > type.capacity()[unit]) {
        return Optional.of(
            "%s holds %s but its demand is %s"
                .formatted(type.name(), amount(type.capacity()[unit], unit), text(demand)));
      }
    }
    return Optional.empty();
  }

  private Optional<String> tooLate(int stop, RoadMap.Type type, boolean byAnyWay) {
    double clock = type.shiftStart();
    int at = type.start();
    for (int next :
        IntStream.of(stop, map.stops.get(stop).partner())
            .filter(each -> each != RoadMap.NONE)
            .toArray()) {
      RoadMap.Job job = map.stops.get(next);
      clock =
          Math.max(
              job.earliest(),
              six(clock + (byAnyWay ? quickest(at, false, next) : map.time(at, next))));
      if (clock > job.latest()) {
        return Optional.of(
            "%s cannot reach %s before %s but its latest is %s"
                .formatted(type.name(), job.name(), text(clock), text(job.latest())));
      }
      clock = six(clock + job.service());
      at = next;
    }
    clock = six(clock + (byAnyWay ? quickest(type.end(), true, at) : map.time(at, type.end())));
    return clock > type.shiftEnd()
        ? Optional.of(
            "%s cannot be back before %s but its shift ends at %s"
                .formatted(type.name(), text(clock), text(type.shiftEnd())))
        : Optional.empty();
  }

  /** No way between a site and a stop, by other stops, takes less. */
  private double quickest(int site, boolean toSite, int stop) {
    int key = toSite ? ~site : site;
    if (!quickestWays.containsKey(key)
        && quickestWays.size() * Math.pow(map.size(), 2) > MOST_STEPS) {
      return 0;
    }
    return quickestWays.computeIfAbsent(key, unused -> dijkstra(site, toSite))[stop];
  }

  private double[] dijkstra(int site, boolean toSite) {
    double[] times = new double[map.stops.size()];
    Arrays.setAll(times, stop -> toSite ? map.time(stop, site) : map.time(site, stop));
    boolean[] settled = new boolean[times.length];
    for (int step = 0; step < times.length; step++) {
      int via = -1;
      for (int stop = 0; stop < times.length; stop++) {
        via = !settled[stop] && (via < 0 || times[stop] < times[via]) ? stop : via;
      }
      settled[via] = true;
      double leaves = times[via] + map.stops.get(via).service();
      for (int stop = 0; stop < times.length; stop++) {
        if (times[stop] > leaves) {
          times[stop] =
              Math.min(
                  times[stop], six(leaves + (toSite ? map.time(stop, via) : map.time(via, stop))));
        }
      }
    }
    return times;
  }

  /** For each unit of which all vehicles together hold too little. */
  List<String> toFleet() {
    List<String> found = new ArrayList<>();
    IntStream.range(0, map.units)
        .forEach(
            unit -> {
              double room =
                  six(
                      map.types.stream()
                          .filter(type -> type.count() > 0)
                          .mapToDouble(type -> type.count() * type.capacity()[unit])
                          .sum());
              if (needed(unit) > room) {
                found.add(
                    "the stops need %s but all vehicles hold %s"
                        .formatted(amount(needed(unit), unit), text(room)));
              }
            });
    return found.stream().distinct().toList();
  }

  /** No plan has fewer. */
  int leastVehicles() {
    int least = map.stops.stream().anyMatch(RoadMap.Job::isRequired) ? 1 : 0;
    for (int unit = 0; unit < map.units; unit++) {
      int each = unit;
      double largest =
          map.types.stream().mapToDouble(type -> type.capacity()[each]).max().orElseThrow();
      least = Math.max(least, (int) Math.ceil(needed(unit) / largest - 1e-9));
    }
    return least;
  }

  private double needed(int unit) {
    return six(
        map.stops.stream()
            .filter(RoadMap.Job::isRequired)
            .mapToDouble(job -> job.fromDepot()[unit])
            .sum());
  }

  private String amount(double value, int unit) {
    return text(value) + (map.data.units().isEmpty() ? "" : " " + map.data.units().get(unit));
  }
}
