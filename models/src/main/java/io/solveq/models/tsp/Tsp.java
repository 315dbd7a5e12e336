package io.solveq.models.tsp;

import io.solveq.modeling.Description;
import io.solveq.modeling.FileType;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.Point;
import io.solveq.modeling.TextFile;
import io.solveq.modeling.Values;
import io.solveq.modeling.View;
import io.solveq.models.tsp.Territory.Place;
import io.solveq.models.tsp.Territory.Road;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

@Description("Visit every place once and return, by the shortest tour")
public final class Tsp implements Model<Territory, RoundTrip, Tsp.Tour> {
  private static final int MOST_NODES_WITHOUT_PREVIEW = 200;

  /** The last node leads back to the first. */
  record Tour(List<String> tour, double length) {}

  @Override
  public String name() {
    return "tsp";
  }

  @Override
  public RoundTrip formulate(Formulation f, Territory territory) {
    f.log(territory.names().size() + " nodes");
    return new RoundTrip(f, territory);
  }

  @Override
  public Tour solution(Territory territory, RoundTrip trip, Values values) {
    return new Tour(trip.order(territory, values), values.of(RoundTrip.LENGTH));
  }

  /** A variable for each of millions of roads takes seconds, so a good tour's roads go first. */
  @Override
  public Optional<Territory> preview(Territory territory) {
    List<String> names = territory.names();
    if (names.size() <= MOST_NODES_WITHOUT_PREVIEW) {
      return Optional.empty();
    }
    TwoOpt tours = new TwoOpt(territory);
    tours.begin(null);
    Random random = new Random(1);
    IntStream.range(0, 2 * names.size()).forEach(kick -> tours.kick(random));
    return tours
        .roads(names)
        .map(
            roads ->
                roads.stream()
                    .collect(Collectors.toMap(Road::from, road -> Map.of(road.to(), road.cost()))))
        .map(costs -> new Territory(names, costs, null, territory.fixedRoads()));
  }

  @Override
  public String text(Territory territory, Tour tour) {
    return String.join(" -> ", tour.tour) + " -> " + tour.tour.get(0) + "\n";
  }

  /** Nodes with no position stand in a ring, in the order of the tour. */
  @Override
  public List<View> views(Territory territory, Tour tour) {
    Map<String, Point> positions = new HashMap<>();
    territory.places().forEach(p -> positions.put(p.name(), new Point(p.x(), p.y())));
    boolean mapped = positions.keySet().containsAll(tour.tour);
    List<View.Vertex> vertices = new ArrayList<>();
    List<View.Edge> edges = new ArrayList<>();
    int stops = tour.tour.size();
    for (int i = 0; i < stops; i++) {
      String name = tour.tour.get(i);
      double angle = 2 * Math.PI * i / stops;
      Point at = mapped ? positions.get(name) : new Point(Math.sin(angle), Math.cos(angle));
      vertices.add(new View.Vertex(name, at, i == 0));
      edges.add(new View.Edge(name, tour.tour.get((i + 1) % stops), null, true));
    }
    return List.of(new View.Graph("The tour", vertices, edges));
  }

  @Override
  public Optional<Territory> parse(TextFile file) {
    return file.is(Tsplib.TYPE) ? Optional.of(Tsplib.read(file).territory()) : Optional.empty();
  }

  @Override
  public List<FileType> fileTypes() {
    return List.of(Tsplib.TYPE);
  }

  @Override
  public Territory example() {
    return generate(new Random(1), 15);
  }

  @Override
  public Territory generate(RandomGenerator random, int size) {
    List<Place> places =
        IntStream.rangeClosed(1, Math.max(2, size))
            .mapToObj(i -> new Place("stop " + i, random.nextInt(1000), random.nextInt(1000)))
            .toList();
    return new Territory(null, null, places, null);
  }
}
