package io.solveq.models.tsp;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Variables;
import io.solveq.models.tsp.Territory.Road;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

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
}
