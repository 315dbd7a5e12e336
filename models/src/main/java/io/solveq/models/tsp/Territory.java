package io.solveq.models.tsp;

import static java.util.Objects.requireNonNull;

import io.solveq.modeling.Description;
import io.solveq.modeling.Faults;
import io.solveq.modeling.Key;
import io.solveq.modeling.Validated;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Description("Give nodes and costs, or points. With points and costs, the points are only drawn")
record Territory(
    @Description("The places to visit; the tour starts at the first")
        @Size(min = 2, max = Territory.MOST_NODES)
        @Nullable List<@NotBlank String> nodes,
    @Description("From each node to others; a missing pair is no road")
        @Nullable Map<String, Map<String, Double>> costs,
    @Description("Places on a plane, with straight roads between all")
        @Size(min = 2, max = Territory.MOST_NODES)
        @Nullable List<Place> points,
    @Description("Pairs of nodes that must be neighbours on the tour")
        @Nullable List<@Size(min = 2, max = 2) List<String>> fixedRoads)
    implements Validated {
  /** There is a variable for each ordered pair. */
  static final int MOST_NODES = 2000;

  /** An integer solver needs decimals that end, so straight distances are cut to these digits. */
  private static final int DIGITS = 7;

  record Place(@NotBlank String name, double x, double y) {}

  record Road(@Key String from, @Key String to, double cost) {}

  List<String> names() {
    return nodes != null ? nodes : places().stream().map(Place::name).toList();
  }

  List<Place> places() {
    return points == null ? List.of() : points;
  }

  List<List<String>> fixedPairs() {
    return fixedRoads == null ? List.of() : fixedRoads;
  }

  List<Road> roads() {
    List<Road> roads = new ArrayList<>();
    if (costs != null) {
      costs.forEach((from, row) -> row.forEach((to, cost) -> roads.add(new Road(from, to, cost))));
    } else {
      double scale = scale();
      for (Place a : places()) {
        for (Place b : places()) {
          roads.add(new Road(a.name, b.name, Math.rint(distance(a, b) * scale) / scale));
        }
      }
    }
    roads.removeIf(road -> road.from.equals(road.to));
    return roads;
  }

  /** The cost of each road by the positions of its nodes, with NaN where there is none. */
  double[][] matrix() {
    Map<String, Integer> numbers = new HashMap<>();
    List<String> names = names();
    names.forEach(name -> numbers.put(name, numbers.size()));
    double[][] matrix = new double[numbers.size()][numbers.size()];
    double scale = scale();
    for (int from = 0; from < matrix.length; from++) {
      double[] row = matrix[from];
      if (costs == null) {
        Place a = places().get(from);
        Arrays.setAll(row, to -> Math.rint(distance(a, places().get(to)) * scale) / scale);
      } else {
        Arrays.fill(row, Double.NaN);
        costs
            .getOrDefault(names.get(from), Map.of())
            .forEach((to, cost) -> row[requireNonNull(numbers.get(to))] = cost);
      }
      row[from] = Double.NaN;
    }
    return matrix;
  }

  /** The power of ten that gives the map's reach {@link #DIGITS} digits, or more if it has them. */
  private double scale() {
    double reach = places().stream().mapToDouble(p -> distance(places().get(0), p)).max().orElse(0);
    return reach == 0 ? 1 : Math.pow(10, Math.max(0, DIGITS - Math.ceil(Math.log10(reach))));
  }

  private static double distance(Place a, Place b) {
    return Math.hypot(a.x - b.x, a.y - b.y);
  }

  @Override
  public void validate(Faults faults) {
    if (points == null ? nodes == null || costs == null : nodes != null && costs == null) {
      String absent = nodes == null ? "nodes" : "costs";
      faults.at(absent).add("is missing. Give nodes and costs, or else points alone");
      return;
    }
    faults.at("points").requireUnique(places(), "name", Place::name);
    Set<String> known = new HashSet<>();
    List<String> names = names();
    for (int i = 0; i < names.size(); i++) {
      if (!known.add(names.get(i)) && nodes != null) {
        faults.at("nodes", i).add("repeats \"" + names.get(i) + "\"; remove one of the two");
      }
    }
    for (int i = 0; i < places().size(); i++) {
      faults.at("points", i, "name").requireKnown(places().get(i).name, known, "a node");
    }
    if (costs != null) {
      costs.forEach(
          (from, row) -> {
            faults.at("costs", from).requireKnown(from, known, "a node");
            row.keySet()
                .forEach(to -> faults.at("costs", from, to).requireKnown(to, known, "a node"));
          });
    }
    for (int i = 0; i < fixedPairs().size(); i++) {
      List<String> pair = fixedPairs().get(i);
      for (int end = 0; end < 2; end++) {
        faults.at("fixed_roads", i, end).requireKnown(pair.get(end), known, "a node");
      }
      if (pair.get(0).equals(pair.get(1))) {
        faults
            .at("fixed_roads", i, 1)
            .add("repeats \"" + pair.get(0) + "\". Name two different nodes");
      }
    }
  }
}
