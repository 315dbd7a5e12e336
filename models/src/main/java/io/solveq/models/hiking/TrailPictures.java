package io.solveq.models.hiking;

import io.solveq.modeling.Point;
import io.solveq.modeling.View;
import io.solveq.models.hiking.Hiking.Hike;
import io.solveq.models.hiking.TrailMap.Trail;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The route on its map, and its profile. */
final class TrailPictures {
  private TrailPictures() {}

  static List<View> of(TrailMap map, Hike hike) {
    Set<String> visited = Set.copyOf(hike.path());
    Set<Trail> walked = Set.copyOf(hike.trails());
    List<Point> profile = new ArrayList<>(List.of(new Point(0, 0)));
    for (Trail trail : hike.trails()) {
      Point last = profile.get(profile.size() - 1);
      profile.add(new Point(last.x() + trail.distance(), last.y() + trail.elevationChange()));
    }
    List<View.Vertex> junctions =
        map.junctions().stream().map(j -> new View.Vertex(j, null, visited.contains(j))).toList();
    List<View.Edge> trails = map.trails().stream().map(t -> edge(t, walked.contains(t))).toList();
    List<View.Curve> elevation = List.of(new View.Curve("route", profile, profile));
    return List.of(
        new View.Graph("The route on the map", junctions, trails),
        new View.Curves("Elevation along the route", "distance", "elevation", elevation));
  }

  private static View.Edge edge(Trail trail, boolean walked) {
    String distance = BigDecimal.valueOf(trail.distance()).stripTrailingZeros().toPlainString();
    return new View.Edge(trail.from(), trail.to(), distance, walked);
  }
}
