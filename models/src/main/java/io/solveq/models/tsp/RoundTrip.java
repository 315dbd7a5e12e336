package io.solveq.models.tsp;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Search;
import io.solveq.modeling.Values;
import io.solveq.modeling.Variables;
import io.solveq.models.tsp.Territory.Road;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Which roads the tour takes. */
final class RoundTrip {
  static final Objective LENGTH = Objective.minimize("length", "The cost of the roads taken");

  final Variables<Road> travel;

  RoundTrip(Formulation f, Territory territory) {
    travel = f.binary("travel", territory.roads()).describedAs("The tour takes the road");
    f.constraint("one_tour", Constraint.circuit(territory.names(), travel, Road::from, Road::to))
        .describedAs("The roads form one round trip through every node");
    if (!territory.fixedPairs().isEmpty()) {
      var between = travel.by(road -> Set.of(road.from(), road.to()));
      Set<List<String>> pairs = new LinkedHashSet<>(territory.fixedPairs());
      f.constraints("fixed_road", pairs, pair -> between.at(Set.copyOf(pair)).sum().ge(1))
          .over("from", "to")
          .describedAs("The two nodes are neighbours on the tour");
    }
    f.optimize(LENGTH, travel.sum(Road::cost));
  }

  /** From the first node on. */
  List<String> order(Territory territory, Values values) {
    Map<String, String> next =
        values.nonzero(travel).stream()
            .collect(Collectors.toMap(Road::from, Road::to, (first, second) -> first));
    Set<String> tour = new LinkedHashSet<>();
    String node = territory.names().get(0);
    while (node != null && tour.add(node)) {
      node = next.get(node);
    }
    return List.copyOf(tour);
  }

  /**
   * Goes on from the best tour. Each offer sets every variable, so they are spaced by what they
   * cost.
   */
  void search(Territory territory, Search search, int kicks) {
    List<String> names = territory.names();
    TwoOpt tours = new TwoOpt(territory);
    tours.begin(
        search
            .best()
            .map(best -> order(territory, best).stream().mapToInt(names::indexOf).toArray())
            .filter(tour -> tour.length == names.size())
            .orElse(null));
    boolean better = true;
    double offerAt = Double.POSITIVE_INFINITY;
    for (int kick = 0; ; kick++) {
      boolean last = kick == kicks || (kick > 0 && search.stopped());
      if (better && (last || search.secondsLeft() < offerAt)) {
        double before = search.secondsLeft();
        tours
            .roads(names)
            .ifPresent(
                roads ->
                    search.offer(roads.stream().collect(Collectors.toMap(travel::get, road -> 1))));
        offerAt = search.secondsLeft() - 10 * (before - search.secondsLeft());
        better = false;
      }
      if (last) {
        return;
      }
      better |= tours.kick(search.random());
    }
  }
}
