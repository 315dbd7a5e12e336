package io.solveq.models.routing;

import static java.util.Objects.requireNonNullElse;

import io.solveq.modeling.Point;
import io.solveq.modeling.Table;
import io.solveq.modeling.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan as text, tables, a map and a timeline. */
final class PlanPictures {
  private PlanPictures() {}

  static String text(RoutePlan plan) {
    StringBuilder text = new StringBuilder();
    plan.routes()
        .forEach(
            route ->
                text.append(
                    "%s: %s (distance %s)\n"
                        .formatted(
                            route.title(),
                            String.join(" -> ", path(route)),
                            Rounding.text(route.distance()))));
    plan.leftOut()
        .forEach(
            stop ->
                text.append(
                    "Left out: "
                        + stop.stop()
                        + (stop.reason() == null ? "" : ", since " + stop.reason())
                        + "\n"));
    return text.toString();
  }

  private static List<String> path(RoutePlan.Route route) {
    return Stream.of(
            Stream.of(route.depot()),
            route.visits().stream().map(RoutePlan.Visit::stop),
            Stream.of(route.endDepot()))
        .flatMap(part -> part)
        .toList();
  }

  static List<Table> tables(Deliveries data, RoutePlan plan) {
    List<String> loads =
        IntStream.range(0, data.unitCount())
            .mapToObj(
                unit ->
                    data.units().isEmpty()
                        ? "load" + (unit == 0 ? "" : "_" + (unit + 1))
                        : "load_" + data.units().get(unit))
            .toList();
    List<List<@Nullable Object>> visits = new ArrayList<>();
    List<List<@Nullable Object>> routes = new ArrayList<>();
    for (RoutePlan.Route route : plan.routes()) {
      routes.add(
          row(
              route.load(),
              route.title(),
              route.depot(),
              route.visits().size(),
              route.departure(),
              route.arrival(),
              route.distance(),
              route.work(),
              route.cost()));
      route
          .visits()
          .forEach(
              visit ->
                  visits.add(
                      row(
                          visit.load(),
                          route.title(),
                          visit.stop(),
                          visit.arrival(),
                          visit.start(),
                          visit.departure())));
    }
    return List.of(
        new Table(
            "visits", joined(loads, "route", "stop", "arrival", "start", "departure"), visits),
        new Table(
            "routes",
            joined(
                loads,
                "route",
                "depot",
                "stops",
                "departure",
                "arrival",
                "distance",
                "work",
                "cost"),
            routes),
        new Table(
            "left_out",
            List.of("stop", "reason"),
            plan.leftOut().stream()
                .map(stop -> Arrays.<@Nullable Object>asList(stop.stop(), stop.reason()))
                .toList()));
  }

  private static List<@Nullable Object> row(List<Double> load, Object... cells) {
    List<@Nullable Object> row = new ArrayList<>(List.of(cells));
    row.addAll(load);
    return row;
  }

  private static List<String> joined(List<String> last, String... first) {
    return Stream.concat(Stream.of(first), last.stream()).toList();
  }

  /** Degrees of longitude shrink toward the poles. Without positions, the console lays it out. */
  static View map(Deliveries data, RoutePlan plan) {
    double shrink =
        Math.cos(Math.toRadians(requireNonNullElse(data.depots().get(0).latitude(), 0.0)));
    List<View.Vertex> vertices = new ArrayList<>();
    for (Deliveries.Site site : data.sites()) {
      Double x = site.longitude() == null ? site.x() : site.longitude();
      Double y = site.latitude() == null ? site.y() : site.latitude();
      vertices.add(
          new View.Vertex(
              site.name(),
              x == null || y == null ? null : new Point(x * shrink, y),
              site instanceof Deliveries.Depot));
    }
    List<View.Edge> edges = new ArrayList<>();
    for (RoutePlan.Route route : plan.routes()) {
      List<String> path = path(route);
      IntStream.range(1, path.size())
          .forEach(
              i ->
                  edges.add(
                      new View.Edge(path.get(i - 1), path.get(i), null, true, route.title())));
    }
    return new View.Graph("Map", vertices, edges);
  }

  static View timeline(RoutePlan plan) {
    List<View.Task> tasks = new ArrayList<>();
    for (RoutePlan.Route route : plan.routes()) {
      double left = route.departure();
      for (RoutePlan.Visit visit : route.visits()) {
        tasks.add(
            new View.Task(route.title(), "travel", "to " + visit.stop(), left, visit.arrival()));
        tasks.add(
            new View.Task(
                route.title(), "service", visit.stop(), visit.start(), visit.departure()));
        left = visit.departure();
      }
      tasks.add(
          new View.Task(route.title(), "travel", "to " + route.endDepot(), left, route.arrival()));
    }
    return new View.Gantt(
        "Timeline", tasks.stream().filter(task -> task.end() > task.start()).toList());
  }
}
