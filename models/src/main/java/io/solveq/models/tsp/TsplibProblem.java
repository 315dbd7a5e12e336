package io.solveq.models.tsp;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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

  void fix(int from, int to) {
    fixedEdges.add(List.of(from, to));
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

  boolean hasPositions() {
    return display != null || coordinates != null;
  }

  /** Where to draw a node. On the globe that is its longitude. */
  double x(int node) {
    return position(node, 0);
  }

  double y(int node) {
    return position(node, 1);
  }

  private double position(int node, int axis) {
    return display != null
        ? display[node][axis]
        : requireNonNull(coordinates)[node][metric == Metric.GEO ? 1 - axis : axis];
  }
}
