package io.solveq.models.tsp;

import io.solveq.modeling.TextFile;
import io.solveq.models.tsp.Territory.Place;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A TSPLIB file as a territory. Its nodes are named by their numbers, from 1. */
final class TsplibFile {
  private TsplibFile() {}

  static Territory read(TextFile file) {
    TsplibProblem problem = Tsplib.read(file);
    int size = problem.size;
    List<String> names = IntStream.rangeClosed(1, size).mapToObj(String::valueOf).toList();
    List<Place> places = new ArrayList<>();
    for (int i = 0; i < size && problem.hasPositions(); i++) {
      places.add(new Place(names.get(i), problem.x(i), problem.y(i)));
    }
    Map<String, Map<String, Double>> costs = new LinkedHashMap<>();
    IntStream.range(0, size)
        .forEach(i -> costs.put(names.get(i), new CostsFrom(i, problem, names)));
    List<List<String>> fixed =
        problem.fixedEdges.stream().map(edge -> edge.stream().map(names::get).toList()).toList();
    return new Territory(names, costs, places.isEmpty() ? null : places, fixed);
  }

  /** Computed when read, since a small file of coordinates stands for millions of costs. */
  private static final class CostsFrom extends AbstractMap<String, Double> {
    private final int from;
    private final TsplibProblem problem;
    private final List<String> names;

    CostsFrom(int from, TsplibProblem problem, List<String> names) {
      this.from = from;
      this.problem = problem;
      this.names = names;
    }

    @Override
    public Set<Entry<String, Double>> entrySet() {
      return IntStream.range(0, names.size())
          .filter(to -> to != from && problem.hasRoad(from, to))
          .mapToObj(to -> Map.entry(names.get(to), problem.cost(from, to)))
          .collect(Collectors.toCollection(LinkedHashSet::new));
    }
  }
}
