package io.solveq.models.routing;

import io.solveq.modeling.Faults;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rules across an instance's fields. */
record DeliveryRules(Deliveries data, Faults faults) {
  void check() {
    faults.at("vehicles").requireUnique(data.vehicles(), "name", Deliveries.Vehicle::name);
    Set<String> names = new LinkedHashSet<>();
    List<Deliveries.Site> sites = data.sites();
    for (int i = 0; i < sites.size(); i++) {
      if (!names.add(sites.get(i).name())) {
        site(i)
            .at("name")
            .add(
                "repeats \""
                    + sites.get(i).name()
                    + "\". Give each stop and depot a name of its own");
      }
    }
    checkPositions(sites);
    checkMatrix("distances", data.distances(), names);
    checkMatrix("durations", data.durations(), names);
    checkStops();
    checkVehicles();
  }

  private Faults site(int index) {
    return index < data.stops().size()
        ? faults.at("stops", index)
        : faults.at("depots", index - data.stops().size());
  }

  private void checkPositions(List<Deliveries.Site> sites) {
    boolean onGlobe =
        sites.stream().anyMatch(site -> site.latitude() != null || site.longitude() != null);
    boolean onPlane = sites.stream().anyMatch(site -> site.x() != null || site.y() != null);
    boolean hasMatrix = data.distances() != null || data.durations() != null;
    if (onGlobe && onPlane) {
      faults
          .at("stops")
          .add(
              "mixes x and y with latitude and longitude. Use one of the two for all stops and depots");
    } else if (!onGlobe && !onPlane && !hasMatrix) {
      faults
          .at("distances")
          .add(
              "is missing. Give it, or give each stop and depot x and y, or latitude and longitude");
    } else if (data.distances() == null && (onGlobe || onPlane)) {
      for (int i = 0; i < sites.size(); i++) {
        Deliveries.Site site = sites.get(i);
        checkCoordinate(
            site(i).at(onGlobe ? "latitude" : "x"), onGlobe ? site.latitude() : site.x());
        checkCoordinate(
            site(i).at(onGlobe ? "longitude" : "y"), onGlobe ? site.longitude() : site.y());
      }
    }
    if (data.durations() != null && data.speed() != null) {
      faults.at("speed").add("has no use beside durations. Leave out one of the two");
    } else if (onGlobe && !hasMatrix && data.speed() == null && data.hasDeadlines()) {
      faults
          .at("speed")
          .add(
              "is missing. Give it in km per unit of your times, such as 0.5 for minutes at 30 km/h");
    }
  }

  private static void checkCoordinate(Faults place, @Nullable Double value) {
    if (value == null) {
      place.add("is missing. Without distances, every stop and depot needs its position");
    } else if (Math.abs(value) > 1e9) {
      place.add("is " + value + ", but must be within 1e9 of 0. Use a larger unit");
    }
  }

  private void checkMatrix(
      String field, @Nullable Map<String, Map<String, Double>> matrix, Set<String> names) {
    if (matrix == null) {
      return;
    }
    matrix.forEach(
        (from, row) -> {
          faults.at(field, from).requireKnown(from, names, "a stop or a depot");
          row.keySet().stream()
              .filter(to -> !names.contains(to))
              .limit(1)
              .forEach(
                  to -> faults.at(field, from, to).requireKnown(to, names, "a stop or a depot"));
        });
    Set<String> depots =
        data.depots().stream().map(Deliveries.Depot::name).collect(Collectors.toSet());
    for (String from : names) {
      Map<String, Double> row = matrix.getOrDefault(from, Map.of());
      names.stream()
          .filter(
              to ->
                  !row.containsKey(to)
                      && !to.equals(from)
                      && !(depots.contains(from) && depots.contains(to)))
          .limit(1)
          .forEach(
              to ->
                  faults
                      .at(field, from, to)
                      .add("is missing. Give both ways between each two places"));
    }
  }

  private void checkStops() {
    Map<String, Integer> places = new HashMap<>();
    IntStream.range(0, data.stops().size()).forEach(i -> places.put(data.stops().get(i).name(), i));
    Set<String> delivered = new HashSet<>();
    int units = data.unitCount();
    for (int i = 0; i < data.stops().size(); i++) {
      Deliveries.Stop stop = data.stops().get(i);
      checkAmounts(site(i).at("demand"), stop.demand(), units);
      checkOrder(site(i).at("latest"), stop.earliest(), stop.latest(), "earliest");
      if (stop.deliverTo() == null) {
        continue;
      }
      Integer other = places.get(stop.deliverTo());
      if (other == null) {
        site(i).at("deliver_to").requireKnown(stop.deliverTo(), places.keySet(), "a stop");
      } else if (data.stops().get(other).deliverTo() != null || !delivered.add(stop.deliverTo())) {
        site(i)
            .at("deliver_to")
            .add(
                "is \""
                    + stop.deliverTo()
                    + "\", which is a pickup or has one already. Add a further stop at the same place");
      } else if (data.stops().get(other).prize() != null
          || data.stops().get(other).demand().stream().anyMatch(amount -> amount > 0)) {
        site(other)
            .add(
                "is a delivery, so its demand and prize are those of its pickup \""
                    + stop.name()
                    + "\". Leave them out here");
      }
    }
  }

  private void checkVehicles() {
    List<String> depots = data.depots().stream().map(Deliveries.Depot::name).toList();
    for (int i = 0; i < data.vehicles().size(); i++) {
      Deliveries.Vehicle vehicle = data.vehicles().get(i);
      Faults place = faults.at("vehicles", i);
      if (vehicle.depot() != null) {
        place.at("depot").requireKnown(vehicle.depot(), depots, "a depot");
      } else if (depots.size() > 1) {
        place.at("depot").add("is missing. With several depots, say where each vehicle starts");
      }
      if (vehicle.endDepot() != null) {
        place.at("end_depot").requireKnown(vehicle.endDepot(), depots, "a depot");
      }
      double rate = vehicle.costPerDistance();
      if (Math.abs(Rounding.six(rate) - rate) > 1e-4 * Math.abs(rate)) {
        place
            .at("cost_per_distance")
            .add(
                "is %s, which would count as %s, with six decimals. Use a larger unit of distance"
                    .formatted(rate, Rounding.text(rate)));
      }
      checkAmounts(place.at("capacity"), vehicle.capacity(), data.unitCount());
      checkOrder(place.at("shift_end"), vehicle.shiftStart(), vehicle.shiftEnd(), "shift_start");
    }
  }

  private static void checkAmounts(Faults place, List<Double> amounts, int units) {
    if (!amounts.isEmpty() && amounts.size() != units) {
      place.add(
          "has %s numbers, but there are %s units. Give one for each"
              .formatted(amounts.size(), units));
    }
  }

  private static void checkOrder(
      Faults place, double first, @Nullable Double last, String firstName) {
    if (last != null && last < first) {
      place.add(
          "is %s, but must not be before %s, which is %s"
              .formatted(Rounding.text(last), firstName, Rounding.text(first)));
    }
  }
}
