package io.solveq.models.tsp;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A symmetric or asymmetric tour problem. Nodes count from 0 here, and from 1 in the file. */
final class TsplibProblem {
  int size;
  boolean symmetric = true;
  @Nullable Metric metric;
  double @Nullable [][] coordinates;
  double @Nullable [][] display;
  double @Nullable [][] weights;
  @Nullable BitSet roads;

  /** Pairs of nodes that a tour must join. */
  final Set<List<Integer>> fixedEdges = new LinkedHashSet<>();

  void addRoad(int from, int to) {
    requireNonNull(roads).set(from * size + to);
  }

  boolean hasRoad(int from, int to) {
    return from != to
        && (roads == null
            || roads.get(from * size + to)
            || (symmetric && roads.get(to * size + from)));
  }

  double cost(int from, int to) {
    if (weights != null) {
      return weights[from][to];
    }
    double[][] points = requireNonNull(coordinates);
    return requireNonNull(metric).between(points[from], points[to]);
  }

  /** Its nodes are named by their numbers, from 1. */
  Territory territory() {
    List<String> names = IntStream.rangeClosed(1, size).mapToObj(String::valueOf).toList();
    Map<String, Map<String, Double>> costs = new LinkedHashMap<>();
    IntStream.range(0, size).forEach(i -> costs.put(names.get(i), costsFrom(i, names)));
    List<List<String>> fixed =
        fixedEdges.stream().map(edge -> edge.stream().map(names::get).toList()).toList();
    return new Territory(names, costs, places(names), fixed);
  }

  /** Computed when read, since a small file of coordinates stands for millions of costs. */
  private Map<String, Double> costsFrom(int from, List<String> names) {
    return new AbstractMap<>() {
      @Override
      public void forEach(BiConsumer<? super String, ? super Double> action) {
        IntStream.range(0, size)
            .filter(to -> hasRoad(from, to))
            .forEach(to -> action.accept(names.get(to), cost(from, to)));
      }

      @Override
      public Set<Entry<String, Double>> entrySet() {
        return IntStream.range(0, size)
            .filter(to -> hasRoad(from, to))
            .mapToObj(to -> Map.entry(names.get(to), cost(from, to)))
            .collect(Collectors.toCollection(LinkedHashSet::new));
      }
    };
  }

  /** Where to draw the nodes. On the globe, x is the longitude, which the file gives second. */
  private @Nullable List<Territory.Place> places(List<String> names) {
    double[][] points = display != null ? display : coordinates;
    if (points == null) {
      return null;
    }
    int x = display == null && metric == Metric.GEO ? 1 : 0;
    return IntStream.range(0, size)
        .mapToObj(i -> new Territory.Place(names.get(i), points[i][x], points[i][1 - x]))
        .toList();
  }
}
