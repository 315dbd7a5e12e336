package io.solveq.solvers.internal.authored;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.catalog.internal.authored.KitModel;
import io.solveq.common.Termination;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Fragment;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The bundled models on real solvers, in this process. */
class BundledModelsSolvedTest {
  private static final Catalog CATALOG = Catalog.bundled();
  private static final Objective GOAL = Objective.maximize("goal", "A test's objective");

  private static CatalogModel model(String name) {
    return CATALOG.find(name).orElseThrow();
  }

  private static InputFile json(Object instance) {
    return InputFile.of(InputFile.INLINE, Json.bytes(instance));
  }

  static Stream<Arguments> variants() {
    return CATALOG.models().stream()
        .filter(KitModel.class::isInstance)
        .flatMap(model -> model.variants().stream().map(v -> Arguments.of(model.name(), v.name())))
        .filter(arguments -> !arguments.get()[1].equals("local_search"));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void allBackEndsThatAcceptARandomInstanceAgree(String name, String variant) {
    for (int seed = 0; seed < 2; seed++) {
      InputFile instance = model(name).generate(seed, name.equals("manufacturing") ? 1 : 4 + seed);
      Solved auto = Solved.of(model(name), variant, instance, "auto");
      assertThat(auto.finished().termination())
          .as("%s", auto.finished())
          .isEqualTo(Termination.OPTIMAL);
      for (String solver : List.of("cp-sat", "highs", "scip", "glop", "pdlp")) {
        Solved solved = Solved.of(model(name), variant, instance, solver);
        if (!solved.refused()) {
          solved.assertOptimum(OptionalDouble.of(auto.answer().objective()), solver);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "shortest_path, distance",
    "minimum_elevation_change, steepness",
    "least_climb, climb"
  })
  void aHikeOnAMapWithCyclesIsTheBestSimplePath(String variant, String objective) {
    for (int seed = 0; seed < 8; seed++) {
      InputFile file = model("hiking").generate(seed, 16);
      JsonNode map = Json.read(Solved.bytes(file), JsonNode.class);
      List<Map<String, Double>> routes = new ArrayList<>();
      walk(map, List.of(), map.get("origin").asText(), routes);

      Solved solved = Solved.of(model("hiking"), variant, file, "auto");

      solved.assertOptimum(
          routes.stream().mapToDouble(r -> r.get(objective)).min(), "seed " + seed);
      List<JsonNode> trails = solved.answer().solution().get("trails").valueStream().toList();
      assertThat(trails.get(trails.size() - 1).get("to")).isEqualTo(map.get("destination"));
      // A detached loop would count in the objectives, and not in the path.
      measures(trails)
          .forEach(
              (name, value) ->
                  Solved.assertClose(solved.answer().objectives().get(name), value, name));
    }
  }

  private static void walk(
      JsonNode map, List<JsonNode> behind, String at, List<Map<String, Double>> routes) {
    if (at.equals(map.get("destination").asText())) {
      routes.add(measures(behind));
    } else if (behind.stream().noneMatch(trail -> trail.get("from").asText().equals(at))) {
      for (JsonNode trail : map.get("trails")) {
        if (trail.get("from").asText().equals(at)) {
          walk(
              map,
              Stream.concat(behind.stream(), Stream.of(trail)).toList(),
              trail.get("to").asText(),
              routes);
        }
      }
    }
  }

  private static Map<String, Double> measures(List<JsonNode> trails) {
    ToDoubleFunction<JsonNode> distance = trail -> trail.get("distance").asDouble();
    ToDoubleFunction<JsonNode> climb =
        trail -> Math.max(0, trail.get("elevation_change").asDouble());
    return Map.of(
        "distance", trails.stream().mapToDouble(distance).sum(),
        "climb", trails.stream().mapToDouble(climb).sum(),
        "steepness",
            trails.stream()
                .mapToDouble(t -> climb.applyAsDouble(t) / distance.applyAsDouble(t))
                .max()
                .orElse(0));
  }

  @Test
  void aTourOnOneWayRoadsIsTheBestOfAllOrders() {
    Random random = new Random(1);
    List<String> nodes = List.of("a", "b", "c", "d", "e", "f");
    for (int round = 0; round < 12; round++) {
      Map<String, Map<String, Integer>> costs = new TreeMap<>();
      for (String from : nodes) {
        costs.put(from, new TreeMap<>());
        nodes.stream()
            .filter(to -> random.nextInt(5) < 3)
            .forEach(to -> costs.get(from).put(to, random.nextInt(50)));
      }
      InputFile file = json(Map.of("nodes", nodes, "costs", costs));
      OptionalDouble best = tours(costs, List.of("a")).min();

      Solved.of(model("tsp"), "exact", file, "auto").assertOptimum(best, costs.toString());
      Answer searched = Solved.of(model("tsp"), "local_search", file, "auto").answer();
      assertThat(
              searched == null ? OptionalDouble.empty() : OptionalDouble.of(searched.objective()))
          .isEqualTo(best);
    }
  }

  /** The cost of each way to finish a tour. */
  private static DoubleStream tours(Map<String, Map<String, Integer>> costs, List<String> visited) {
    Map<String, Integer> onward = costs.get(visited.get(visited.size() - 1));
    if (visited.size() == costs.size()) {
      return Stream.ofNullable(onward.get(visited.get(0))).mapToDouble(cost -> cost);
    }
    return onward.keySet().stream()
        .filter(next -> !visited.contains(next))
        .flatMapToDouble(
            next ->
                tours(costs, Stream.concat(visited.stream(), Stream.of(next)).toList())
                    .map(rest -> rest + onward.get(next)));
  }

  @Test
  void aFixedRoadIsOnTheTour() {
    List<Map<String, Object>> square =
        IntStream.range(0, 4)
            .mapToObj(i -> Map.<String, Object>of("name", "p" + i, "x", i % 2, "y", i / 2))
            .toList();
    InputFile file = json(Map.of("points", square, "fixed_roads", List.of(List.of("p0", "p3"))));

    for (String variant : List.of("exact", "local_search")) {
      Solved.assertClose(
          Solved.of(model("tsp"), variant, file, "auto").answer().objective(),
          2 + 2 * Math.sqrt(2),
          variant);
    }
  }

  @Test
  void aChannelIsUnusedOrGetsItsLeastSpend() {
    for (int least : new int[] {6, 9}) {
      List<Map<String, Object>> channels =
          List.of(
              Map.of("name", "a", "scale", 1, "saturation", 1),
              Map.of("name", "b", "scale", 0.5, "saturation", 1, "min_spend", least));
      double best = Math.max(Math.log(11), Math.log(11 - least) + 0.5 * Math.log(1 + least));

      Solved.of(
              model("budget"), "default", json(Map.of("budget", 10, "channels", channels)), "auto")
          .assertOptimum(OptionalDouble.of(best), "least spend " + least);
    }
  }

  @Test
  void aNonlinearRuleHoldsForAWholeFamily() {
    Solved solved =
        Solved.of(
            f -> {
              Variables<Integer> x =
                  f.continuous("x", List.of(1, 2, 3, 4, 5)).bounded(1, Double.POSITIVE_INFINITY);
              f.constraints("cap", x.keys(), i -> x.get(i).pow(2).plus(1).log().le(2));
              x.keys().forEach(i -> f.expression("x" + i, x.get(i)));
              f.optimize(GOAL, x.sum());
            },
            "auto");

    solved.assertOptimum(OptionalDouble.of(5 * 2.527658), "the sum");
    assertThat(solved.answer().expressions())
        .hasSize(5)
        .allSatisfy((name, x) -> Solved.assertClose(x, 2.527658, name));
  }

  @Test
  void aVariableMayBeDefinedByANonlinearEquality() {
    Consumer<Formulation> model =
        f ->
            f.optimize(
                GOAL,
                f.add(
                    "y",
                    Fragment.derived(Expr.of(1).dividedBy(f.continuous("x").bounded(2, 2)).log())));

    Solved.of(model, "auto").assertOptimum(OptionalDouble.of(-0.693147), "y");
  }
}
