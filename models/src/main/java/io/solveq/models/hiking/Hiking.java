package io.solveq.models.hiking;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.Table;
import io.solveq.modeling.Values;
import io.solveq.modeling.View;
import io.solveq.models.hiking.TrailMap.Trail;
import java.util.List;
import java.util.Map;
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
    List<Trail> trails = route.trails(map, values);
    return new Hike(map.path(trails), trails);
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
    return SampleMaps.mountain();
  }

  @Override
  public TrailMap generate(RandomGenerator random, int size) {
    return SampleMaps.random(random, size);
  }
}
