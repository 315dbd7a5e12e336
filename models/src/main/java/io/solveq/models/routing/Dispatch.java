package io.solveq.models.routing;

import static java.util.Objects.requireNonNull;

import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Search;
import io.solveq.models.routing.search.RouteSearch;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the variants share. They say how it is built, so the formulation waits for them. */
public final class Dispatch {
  public static final Objective COST =
      Objective.minimize("cost", "Fixed costs, costs for distance, and prizes lost");
  public static final Objective DISTANCE = Objective.minimize("distance", "Of all routes");
  public static final Objective VEHICLES = Objective.minimize("vehicles", "How many are used");
  public static final Objective LONGEST_WORK =
      Objective.minimize("longest_work", "The most time of travel and service on one route");

  static final String ROUNDING = "In place of the instance's or the file's";
  static final String METHOD =
      "exact adds solvers, for a proof and for changes; search does not; auto does up to about 70 stops";

  private static final int MOST_ARCS_BY_DEFAULT = 5000;
  private static final int MOST_ARCS = 300_000;

  enum Method {
    AUTO,
    SEARCH,
    EXACT
  }

  private final Deliveries data;
  private @Nullable Built built;

  record Built(RoadMap map, Obstacles obstacles, PlanVariables variables) {}

  /** Its name says what is wrong, since that is all that an explanation shows of it. */
  record Blame(String stop, String why) {}

  Dispatch(Deliveries data) {
    this.data = data;
  }

  Built built() {
    return requireNonNull(built);
  }

  PlanVariables build(Formulation f, @Nullable Rounding rounding, Method method) {
    RoadMap map = new RoadMap(data, rounding);
    double arcs = map.types.size() * Math.pow(map.stops.size(), 2);
    if (method == Method.EXACT && arcs > MOST_ARCS) {
      throw new IllegalArgumentException(
          "The method exact would need %.0f arcs, but takes %s. Use auto"
              .formatted(arcs, MOST_ARCS));
    }
    boolean exact =
        method == Method.EXACT || (method == Method.AUTO && arcs <= MOST_ARCS_BY_DEFAULT);
    f.log(
        "%s stops, with travel rounded: %s"
            .formatted(map.stops.size(), map.rounding.name().toLowerCase(Locale.ROOT)));
    PlanVariables variables = exact ? new ArcNetwork(f, map) : new StopNumbers(f, map);
    Obstacles obstacles = new Obstacles(map);
    blame(f, map, obstacles);
    built = new Built(map, obstacles, variables);
    Consumer<Search> run =
        search -> {
          if (!exact && method == Method.AUTO) {
            search.warn(
                "This plan is checked against its instance, and has no variable for each arc. So it has no proof, and takes no changes, no named solver and no /formulation");
          }
          search.bound(VEHICLES, obstacles.leastVehicles());
          List<Trip> start = search.best().or(search::start).map(variables::read).orElse(List.of());
          new RouteSearch(map, search, trips -> search.offer(variables.write(trips)), !exact)
              .run(start);
        };
    if (exact) {
      f.solveBeside(RouteSearch.NAME, run);
    } else {
      f.solveWith(RouteSearch.NAME, run);
    }
    return variables;
  }

  /** These cannot hold, as the rest cannot. They are there for an explanation to name. */
  private static void blame(Formulation f, RoadMap map, Obstacles obstacles) {
    List<Blame> stops =
        IntStream.range(0, map.stops.size())
            .filter(stop -> map.stops.get(stop).isRequired())
            .boxed()
            .flatMap(stop -> obstacles.to(stop).map(why -> new Blame(map.name(stop), why)).stream())
            .toList();
    if (!stops.isEmpty()) {
      f.constraints("cannot_serve", stops, each -> Expr.of(1).le(0))
          .implied()
          .describedAs("No vehicle can serve the stop, which must be served");
    } else if (!obstacles.toFleet().isEmpty()) {
      f.constraints("too_few_vehicles", obstacles.toFleet(), why -> Expr.of(1).le(0))
          .over("why")
          .implied()
          .describedAs("The vehicles cannot hold it all");
    }
  }
}
