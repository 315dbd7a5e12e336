package io.solveq.models.hiking;

import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Fragment;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Values;
import io.solveq.modeling.Variables;
import io.solveq.models.hiking.TrailMap.Trail;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** What every way of choosing a route shares. */
final class Route {
  static final Objective DISTANCE = Objective.minimize("distance", "The length of the route");
  static final Objective STEEPNESS =
      Objective.minimize("steepness", "The largest climb per distance");
  static final Objective CLIMB = Objective.minimize("climb", "The sum of all ascents");

  final Variables<Trail> walk;

  Route(Formulation f, TrailMap map) {
    List<String> junctions = map.junctions();
    walk = f.binary("walk", new LinkedHashSet<>(map.trails())).describedAs("The trail is walked");
    var leaving = walk.by(Trail::from);
    var entering = walk.by(Trail::to);
    f.constraints(
            "one_path",
            junctions,
            j -> leaving.at(j).sum().minus(entering.at(j).sum()).eq(map.netDepartures(j)))
        .over("junction")
        .describedAs("The route leaves each junction that it enters");

    int n = junctions.size();
    Variables<String> rank = f.integer("rank", junctions).over("junction").bounded(0, n - 1);
    for (String j : junctions) {
      rank.get(j).defaultingTo(values -> Math.max(0, map.path(trails(map, values)).indexOf(j)));
    }
    f.constraints(
            "no_loop",
            walk.keys(),
            t -> rank.get(t.from()).minus(rank.get(t.to())).plus(walk.get(t).times(n)).le(n - 1))
        .describedAs("Rank rises along the route, so that it has no loop");

    List<Expr> slopes =
        walk.keys().stream().map(t -> walk.get(t).times(t.climb() / t.distance())).toList();
    f.define(DISTANCE, walk.sum(Trail::distance));
    f.define(STEEPNESS, f.add("steepest", Fragment.max(slopes, Fragment.Fit.AT_LEAST)));
    f.define(CLIMB, walk.sum(Trail::climb));
  }

  /** In walking order. */
  List<Trail> trails(TrailMap map, Values values) {
    Map<String, Trail> onward = new HashMap<>();
    values.nonzero(walk).forEach(trail -> onward.put(trail.from(), trail));
    return Stream.iterate(onward.remove(map.origin()), Objects::nonNull, t -> onward.remove(t.to()))
        .toList();
  }
}
