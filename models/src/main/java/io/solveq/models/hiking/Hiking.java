package io.solveq.models.hiking;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.Table;
import io.solveq.modeling.Values;
import io.solveq.modeling.View;
import io.solveq.models.hiking.TrailMap.Trail;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.random.RandomGenerator;

@Description("Find a route over one-way trails: the shortest, the gentlest or the least uphill")
public final class Hiking implements Model<TrailMap, Route, Hiking.Hike> {
  record Hike(List<String> path, List<Trail> trails) {}

  @Override
  public String name() {
    return "hiking";
  }

  @Override
  public Route formulate(Formulation f, TrailMap map) {
    return new Route(f, map);
  }

  @Override
  public Hike solution(TrailMap map, Route route, Values values) {
    Map<String, Trail> onward = new HashMap<>();
    values.nonzero(route.walk).forEach(trail -> onward.put(trail.from(), trail));
    Hike hike = new Hike(new ArrayList<>(List.of(map.origin())), new ArrayList<>());
    for (Trail t = onward.remove(map.origin()); t != null; t = onward.remove(t.to())) {
      hike.path.add(t.to());
      hike.trails.add(t);
    }
    return hike;
  }

  @Override
  public String text(TrailMap map, Hike hike) {
    return String.join(" -> ", hike.path) + "\n\n" + Table.of("trails", hike.trails).text();
  }

  @Override
  public List<View> views(TrailMap map, Hike hike) {
    return TrailPictures.of(map, hike);
  }

  /** A list of junctions may mark the two ends, in place of a settings table. */
  @Override
  public Map<String, String> fieldsFrom(Table table) {
    List<String> sources = table.lookUp("location", "node_type", "source");
    List<String> sinks = table.lookUp("location", "node_type", "sink");
    return sources.size() == 1 && sinks.size() == 1
        ? Map.of("origin", sources.get(0), "destination", sinks.get(0))
        : Map.of();
  }

  @Override
  public TrailMap example() {
    return generate(new Random(4), 24);
  }

  @Override
  public TrailMap generate(RandomGenerator random, int size) {
    return RandomHills.map(random, size);
  }
}
