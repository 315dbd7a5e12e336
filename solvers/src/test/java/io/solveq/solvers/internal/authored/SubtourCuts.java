package io.solveq.solvers.internal.authored;

import io.solveq.modeling.Formulation;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Variables;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The guide's example of lazy constraints: a shortest tour, with no subtour ruled out until it
 * appears.
 */
final class SubtourCuts {
  static final Objective LENGTH = Objective.minimize("length", "Of the tour");

  record Road(int from, int to) {}

  private SubtourCuts() {}

  static void formulate(Formulation f, List<Integer> cities, Map<Road, Integer> lengths) {
    Variables<Road> take = f.binary("take", lengths.keySet());
    var leaving = take.by(Road::from);
    var entering = take.by(Road::to);
    f.constraints("leave", cities, city -> leaving.at(city).sum().eq(1));
    f.constraints("enter", cities, city -> entering.at(city).sum().eq(1));
    f.lazyConstraints(
        "one_tour",
        values ->
            loops(values.nonzero(take)).stream()
                .filter(loop -> loop.size() < cities.size())
                .map(
                    loop ->
                        take.where(road -> loop.contains(road.from()) && !loop.contains(road.to()))
                            .sum()
                            .ge(1))
                .toList());
    f.optimize(LENGTH, take.sum(lengths::get));
  }

  private static Set<Set<Integer>> loops(List<Road> taken) {
    Map<Integer, Integer> next = taken.stream().collect(Collectors.toMap(Road::from, Road::to));
    return next.keySet().stream()
        .map(
            first ->
                Stream.iterate(first, next::get).limit(next.size()).collect(Collectors.toSet()))
        .collect(Collectors.toSet());
  }
}
