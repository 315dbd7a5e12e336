package io.solveq.modeling.internal.formats.tsplib;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A symmetric or asymmetric tour problem. Nodes count from 0 here, and from 1 in the file. */
public final class TsplibProblem {
  int size;
  boolean symmetric = true;
  @Nullable Metric metric;
  double @Nullable [][] coordinates;
  double @Nullable [][] display;
  double @Nullable [][] weights;
  @Nullable Set<List<Integer>> roads;
  final List<int[]> fixedEdges = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  TsplibProblem() {}

  public int size() {
    return size;
  }

  public boolean hasRoad(int from, int to) {
    return from != to
        && (roads == null
            || roads.contains(List.of(from, to))
            || (symmetric && roads.contains(List.of(to, from))));
  }

  public double cost(int from, int to) {
    if (weights != null) {
      return weights[from][to];
    }
    double[][] points = requireNonNull(coordinates);
    return requireNonNull(metric).between(points[from], points[to]);
  }

  public boolean hasPositions() {
    return display != null || coordinates != null;
  }

  /** Where to draw a node. On the globe that is its longitude. */
  public double x(int node) {
    return position(node, 0);
  }

  public double y(int node) {
    return position(node, 1);
  }

  /** Pairs of nodes that a tour must join. */
  public List<int[]> fixedEdges() {
    return List.copyOf(fixedEdges);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private double position(int node, int axis) {
    return display != null
        ? display[node][axis]
        : requireNonNull(coordinates)[node][metric == Metric.GEO ? 1 - axis : axis];
  }
}
