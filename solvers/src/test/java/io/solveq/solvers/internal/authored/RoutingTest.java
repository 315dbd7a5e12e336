package io.solveq.solvers.internal.authored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.Termination;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.formats.internal.Reference;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.solvers.internal.authored.Solved.Ask;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RoutingTest {
  private static final CatalogModel ROUTING = Catalog.bundled().find("routing").orElseThrow();
  private static final Ask EXACT = Ask.on("auto");
  private static final Ask SEARCH = EXACT.with("{'method': 'search'}");
  private static final int ANY = Integer.MAX_VALUE;

  /** On a line. A van takes two stops, so the best plan is a by itself, and b with c. */
  private static final String LINE =
      """
      {'depots': [{'name': 'yard', 'x': 0, 'y': 0}], 'units': 'kg',
       'vehicles': [{'name': 'van', 'capacity': 10, 'count': 3, 'shift_end': 100}],
       'stops': [{'name': 'a', 'x': 10, 'y': 0, 'demand': 5}, {'name': 'b', 'x': 20, 'y': 0, 'demand': 5},
                 {'name': 'c', 'x': 30, 'y': 0, 'demand': 5}]}""";

  private static Solved solve(String json, Ask ask) {
    return Solved.of(
        ROUTING,
        "least_cost",
        InputFile.of(InputFile.INLINE, json.replace('\'', '"').getBytes(StandardCharsets.UTF_8)),
        ask);
  }

  static IntStream seeds() {
    return IntStream.range(
        Integer.getInteger("solveq.routing.first", 0),
        Integer.getInteger("solveq.routing.cases", 30));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSmallInstanceAgreesWithAnEnumeration(int seed) {
    SmallDeliveries small = new SmallDeliveries(seed);
    String variant = List.of("least_cost", "fewest_vehicles", "even_workload").get(seed % 3);
    int vehicles = seed % 3 == 1 ? small.fewestVehicles() : ANY;
    int work = seed % 3 == 2 ? small.leastWork() : ANY;
    int least = small.leastCost(vehicles, work);
    InputFile file = InputFile.of(InputFile.INLINE, Json.bytes(small.json()));

    for (Ask ask : List.of(EXACT, SEARCH, Ask.on(seed % 6 == 0 ? "scip" : "cp-sat"))) {
      Solved solved = Solved.of(ROUTING, variant, file, ask);

      String context = "%s %s %s %s".formatted(variant, ask, solved.finished(), small.json());
      if (ask != SEARCH) {
        solved.assertOptimum(
            least == SmallDeliveries.NO_PLAN
                ? OptionalDouble.empty()
                : OptionalDouble.of(least / small.scale),
            context);
      }
      assertThat(solved.finished().error()).as(context).isNull();
      assertThat(solved.finished().failedChecks()).as(context).isZero();
      for (Answer answer : solved.answers()) {
        Solved.assertClose(
            answer.solution().get("cost").asDouble(),
            small.cost(routes(small, answer)) / small.scale,
            context);
      }
      // The search proves nothing, and builds routes stop by stop.
      if (least < SmallDeliveries.NO_PLAN && (ask != SEARCH || small.isOnAPlane())) {
        List<SmallDeliveries.Route> plan = routes(small, solved.answer());
        assertThat(plan)
            .as(context)
            .hasSizeLessThanOrEqualTo(vehicles)
            .allMatch(route -> route.work() <= work);
        assertThat(small.cost(plan)).as(context).isEqualTo(least);
      }
    }
  }

  private static List<SmallDeliveries.Route> routes(SmallDeliveries small, Answer answer) {
    return answer
        .solution()
        .get("routes")
        .valueStream()
        .map(
            route ->
                small
                    .drive(
                        route.get("vehicle").asInt(),
                        route
                            .get("visits")
                            .valueStream()
                            .map(visit -> visit.get("stop").asInt())
                            .toList())
                    .orElseThrow())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'x': 30, 'y': 0, 'demand': 5 | 'x': 30, 'y': 0, 'demand': 11 | cannot_serve[c, | van holds 10 kg but its demand is 11
      'x': 30 | 'latest': 29, 'x': 30 | cannot_serve[c, | van cannot reach c before 30 but its latest is 29
      'x': 30 | 'x': 51 | cannot_serve[c, | van cannot be back before 102 but its shift ends at 100
      'count': 3 | 'count': 1 | too_few_vehicles | the stops need 15 kg but all vehicles hold 10
      """)
  void aProblemThatCannotBeServedNamesWhatIsToBlame(
      String was, String now, String blamed, String why) {
    for (Ask ask : List.of(EXACT, SEARCH)) {
      Solved solved = solve(LINE.replace(was, now), ask);

      solved.assertOptimum(OptionalDouble.empty(), why);
      assertThat(Json.MAPPER.valueToTree(solved.finished().explanation()).toString())
          .contains(blamed, why);
    }
  }

  @Test
  void whereNoStopIsPlainlyToBlameTheLimitsOrTheHardestStopsAreNamed() {
    String tight = LINE.replace("'demand': 5", "'demand': 6").replace("'count': 3", "'count': 2");

    assertThat(Json.MAPPER.valueToTree(solve(tight, EXACT).finished().explanation()).toString())
        .contains("fleet[van]", "capacity[");
    Solved searched = solve(tight, SEARCH);
    assertThat(searched.finished().termination()).isEqualTo(Termination.SEARCH_ENDED);
    assertThat(searched.finished().warnings().toString()).contains("Hardest to place");
  }

  @Test
  void aStopThatIsLeftOutSaysWhy() {
    JsonNode plan =
        solve(LINE.replace("'x': 30", "'prize': 900, 'x': 51"), EXACT).answer().solution();

    assertThat(plan.get("cost").asDouble()).isEqualTo(940);
    assertThat(plan.at("/left_out/0/reason").asText()).contains("its shift ends at 100");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      [{'pin': 'follows[a,c]', 'value': 1}] | 100
      [{'omit': 'capacity'}] | 60
      [{'omit': 'visit[c]'}] | 40
      [{'constrain': 'vehicles >= 3'}] | 120
      """)
  void changesAreHonouredOrRefused(String changes, double cost) {
    solve(LINE, EXACT.changed(changes)).assertOptimum(OptionalDouble.of(cost), changes);

    Solved searched = solve(LINE, SEARCH.changed(changes));
    assertThat(searched.finished().termination()).isEqualTo(Termination.ERROR);
    assertThat(searched.answers()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'count': 3 | 'count': 1 | [{'omit': 'fleet'}] | 80
      'count': 3 | 'count': 1 | [{'relax': 'capacity'}] | 60
      'x': 30 | 'latest': 29, 'x': 30 | [{'omit': 'window'}] | 80
      'x': 30 | 'x': 51 | [{'omit': 'visit[c]'}] | 40
      """)
  void liftingWhatWasBlamedGivesAPlan(String was, String now, String changes, double cost) {
    solve(LINE.replace(was, now), EXACT.changed(changes))
        .assertOptimum(OptionalDouble.of(cost), changes);
  }

  @Test
  void aTravelTimeIsRoundedOnlyOnce() {
    solve(
            """
        {'depots': [{'name': 'yard', 'x': 0, 'y': 0}], 'vehicles': [{'name': 'van'}], 'speed': 0.1, 'rounding': 'whole',
         'stops': [{'name': 'a', 'x': 10.6, 'y': 0, 'latest': 106}]}""",
            EXACT)
        .assertOptimum(OptionalDouble.of(22), "in time");
  }

  @Test
  void aDegreeOfLatitudeIs111Kilometres() {
    JsonNode plan =
        solve(
                """
        {'depots': [{'name': 'yard', 'latitude': 10, 'longitude': 179.5}], 'vehicles': [{'name': 'van'}], 'speed': 2,
         'stops': [{'name': 'north', 'latitude': 11, 'longitude': 179.5}]}""",
                EXACT)
            .answer()
            .solution();

    assertThat(plan.get("distance").asDouble()).isEqualTo(2 * 111.195);
    assertThat(plan.at("/routes/0/visits/0/arrival").asDouble()).isCloseTo(55.598, within(0.0011));
  }

  @Test
  void aRerunWithOtherStopsBeginsFromWhatIsLeftOfThePlan() {
    ObjectNode day = Json.read(Solved.bytes(ROUTING.generate(1, 120)), ObjectNode.class);
    Solved parent = solve(day.toString(), SEARCH.within(2));
    day.withArray("stops").remove(0);
    ((ObjectNode) day.withArray("stops").get(5)).put("name", "new");

    double resumed =
        solve(day.toString(), SEARCH.within(1).from(parent)).answers().get(0).objective();

    assertThat(resumed).isLessThan(1.03 * parent.answer().objective());
    assertThat(parent.answers().get(0).objective())
        .isGreaterThan(1.1 * parent.answer().objective());
  }

  static List<Reference.Row> publicInstances() {
    return Reference.rowsIn("routing/").stream()
        .filter(row -> row.file().matches(".*(n101|C101|C1_10_1).*"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("publicInstances")
  void aPublicFileIsReadByItsSetsConvention(Reference.Row row) {
    Solved solved =
        Solved.of(
            ROUTING,
            "least_cost",
            InputFile.of(row.path().getFileName().toString(), row.path()),
            EXACT.within(3));

    JsonNode plan = solved.answer().solution();
    assertThat(plan.get("rounding").asText())
        .isEqualTo(row.file().contains("X-") ? "whole" : "down_to_tenths");
    assertThat(plan.get("cost").asDouble()).isGreaterThanOrEqualTo(row.objective());
    assertThat(plan.findValues("stop")).hasSize(row.file().contains("_10_") ? 1000 : 100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      EUC_2D | | {} | 8
      CEIL_2D | | {} | 8
      EXACT_2D | | {} | 7.211102
      EUC_2D | TIME_WINDOW_SECTION/1 0 99/2 0 99/ | {} | 7.2
      EUC_2D | | {'rounding': 'hundredths'} | 7.22
      """)
  void aFilesRoundingFollowsItsKindUnlessAParameterSaysOtherwise(
      String metric, String windows, String parameters, double cost) {
    String file =
        "TYPE : CVRP/DIMENSION : 2/EDGE_WEIGHT_TYPE : %s/CAPACITY : 5/NODE_COORD_SECTION/1 0 0/2 2 3/DEMAND_SECTION/1 0/2 5/%sDEPOT_SECTION/1/-1/EOF/"
            .formatted(metric, windows == null ? "" : windows)
            .replace('/', '\n');

    Solved solved =
        Solved.of(
            ROUTING,
            "least_cost",
            InputFile.of("two.vrp", file.getBytes(StandardCharsets.UTF_8)),
            EXACT.with(parameters));

    assertThat(solved.answer().solution().get("cost").asDouble()).isEqualTo(cost);
    assertThat(solved.answer().solution().at("/routes/0/visits/0/stop").asText()).isEqualTo("2");
  }
}
