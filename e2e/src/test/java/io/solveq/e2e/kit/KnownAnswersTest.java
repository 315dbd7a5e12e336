package io.solveq.e2e.kit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Job;
import io.solveq.common.Solution;
import io.solveq.common.Termination;
import io.solveq.common.internal.Json;
import io.solveq.e2e.files.Solves;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import io.solveq.formats.internal.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The published answers of the bundled models, through HTTP. */
class KnownAnswersTest {
  private final Http http = TestStack.shared().http();

  private static ObjectNode request(String model, JsonNode instance) {
    ObjectNode request = Json.MAPPER.createObjectNode().put("model", model);
    request.putObject("options").put("relative_gap", 0);
    return instance == null ? request : request.set("instance", instance);
  }

  private static ObjectNode request(String model, String file, String variant) {
    return request(model, json(Reference.text(file))).put("variant", variant);
  }

  private static JsonNode json(String text) {
    return Json.read(text.replace('\'', '"'), JsonNode.class);
  }

  private JsonNode example(String model) {
    return http.get("/v1/models/" + model + "/example").expect(200).json().get("instance");
  }

  private Solution optimum(ObjectNode request, double expected, Http.Upload... files) {
    return optimum(http.solve(request, files), expected);
  }

  private Solution optimum(Job job, double expected) {
    assertThat(job.termination()).as("%s", job).isEqualTo(Termination.OPTIMAL);
    assertThat(job.verified()).isTrue();
    Solves.assertSame(job.objective(), expected, job.model() + " " + job.variant());
    return http.get("/v1/jobs/" + job.id() + "/solution").expect(200).as(Solution.class);
  }

  private static List<String> column(JsonNode records, String field) {
    return records.valueStream().map(record -> record.get(field).asText()).toList();
  }

  @Test
  void theLightestLoadKeepsItsShareOfTheBestValue() {
    ObjectNode request =
        request("knapsack", json("{'weights': [1, 2, 3], 'values': [4, 5, 6], 'capacity': 3}"));

    assertThat(optimum(request, 9).solution().get("selected_items")).hasToString("[0,1]");
    optimum(request.put("variant", "lightest"), 3);
    request.putObject("parameters").put("keep", 0.5);
    assertThat(optimum(request, 2).objectives()).isEqualTo(Map.of("value", 5.0, "weight", 2.0));
  }

  @Test
  void theShortestHikeReportsItsPathAndEveryObjective() {
    Solution hike = optimum(request("hiking", "hiking/map.json", "shortest_path"), 6.5);

    assertThat(hike.solution().get("path"))
        .map(JsonNode::asText)
        .containsExactly("1", "4", "6", "8", "9", "11", "12");
    assertThat(hike.objectives())
        .isEqualTo(Map.of("distance", 6.5, "steepness", 1000.0, "climb", 4300.0));
  }

  @Test
  void variantsGiveTheSameAnswersAloneInAnyOrderAndAtOnce() {
    Map<ObjectNode, Double> answers = new LinkedHashMap<>();
    answers.put(request("hiking", "hiking/map.json", "shortest_path"), 6.5);
    answers.put(request("hiking", "hiking/map.json", "minimum_elevation_change"), 600.0);
    answers.put(request("hiking", "hiking/map.json", "least_climb"), 3700.0);
    answers.put(fair(6, 37.5), 13544.0);
    answers.put(request("advisors", "advisor/seed4.json", "multiplicative"), 14326.0);
    answers.put(request("advisors", "advisor/seed4.json", "additive"), 2485.0);
    answers.forEach(this::optimum);

    List<ObjectNode> mixed = new ArrayList<>(answers.keySet());
    mixed.addAll(answers.keySet());
    Collections.shuffle(mixed, new Random(1));
    List<Job> jobs = mixed.stream().map(http::submit).toList();

    for (int i = 0; i < jobs.size(); i++) {
      optimum(http.awaitEnd(jobs.get(i).id()), answers.get(mixed.get(i)));
    }
  }

  private static ObjectNode fair(double studentMin, double professorMin) {
    ObjectNode request = request("advisors", "advisor/seed4.json", "fair");
    request
        .putObject("parameters")
        .put("student_min", studentMin)
        .put("professor_min", professorMin);
    return request;
  }

  @ParameterizedTest
  @CsvSource({"6, 37.5, 13544", "5, 40.37, 13734", "7, 31, 12629"})
  void aFairMatchingKeepsItsFloors(double studentMin, double professorMin, double expected) {
    JsonNode solution = optimum(fair(studentMin, professorMin), expected).solution();

    assertThat(column(solution.get("assignments"), "student_score"))
        .isNotEmpty()
        .allMatch(score -> Double.parseDouble(score) >= studentMin);
    assertThat(column(solution.get("professors"), "average"))
        .isNotEmpty()
        .allMatch(score -> Double.parseDouble(score) >= professorMin);
  }

  @Test
  void aFloorThatNoMatchingMeetsIsInfeasible() {
    assertThat(http.solve(fair(8, 0)).termination()).isEqualTo(Termination.INFEASIBLE);
  }

  @Test
  void productionFollowsCurvesThatAreNotConvex() {
    JsonNode plan = optimum(request("production", example("production")), 1120).solution();

    assertThat(column(plan.get("make"), "quantity")).containsExactly("210", "150");
    assertThat(column(plan.get("buy"), "quantity")).containsExactly("930", "1200", "870");
  }

  @Test
  void theClassicDietAndTransportProblemsCostWhatIsPublished() {
    optimum(request("diet", "diet/classic.json", "continuous"), 11.828861);
    optimum(request("transport", "transport/dantzig.json", "default"), 153.675);
  }

  @Test
  void theClassicDietIsInfeasibleWithLittleDairy() {
    ObjectNode request = request("diet", "diet/classic.json", "continuous");
    request.set("changes", json("[{'constrain': 'buy[milk] + buy[ice cream] <= 6'}]"));

    assertThat(http.solve(request).termination()).isEqualTo(Termination.INFEASIBLE);
  }

  @Test
  void theShortestOfTheGentlestHikesIsNineLong() {
    ObjectNode request = request("hiking", "hiking/map.json", "minimum_elevation_change");
    request.set("changes", json("[{'objectives': [{'name': 'steepness'}, {'name': 'distance'}]}]"));

    assertThat(optimum(request, 9).objectives()).containsEntry("steepness", 600.0);
  }

  @Test
  void lotSizingMatchesWagnerAndWhitin() {
    JsonNode factory =
        json(
            """
            {'planning_start': '2026-01-01T00:00:00Z', 'planning_end': '2026-01-13T00:00:00Z',
             'machines': {'press': {}},
             'products': {'part': {'demand': [69, 29, 36, 61, 61, 26, 34, 67, 45, 67, 79, 56],
               'setup_cost': [85, 102, 102, 101, 98, 114, 105, 86, 119, 110, 98, 114],
               'holding_cost': 1, 'hours_per_unit': 0.01, 'machines': ['press']}}}""");

    Solution cheapest = optimum(request("manufacturing", factory), 864);
    assertThat(column(cheapest.solution().get("lots"), "day"))
        .containsExactly("0", "2", "4", "7", "9", "10");
    assertThat(cheapest.expressions()).containsOnlyKeys("setup_cost", "holding_cost");
    optimum(request("manufacturing", ((ObjectNode) factory).put("goal", "setups")), 1);
  }

  @Test
  void aBudgetIsSharedWhereTheMarginalReturnsMeet() {
    JsonNode shares =
        optimum(request("budget", example("budget")), 273.516).solution().get("channels");

    double[] expected = {53.889, 18.333, 27.778, 0};
    for (int i = 0; i < expected.length; i++) {
      assertThat(shares.get(i).get("spend").asDouble())
          .isBetween(expected[i] - 6e-4, expected[i] + 6e-4);
    }
  }

  static Stream<Reference.Row> tours() {
    return Reference.rows("tsp").stream().filter(row -> !row.isHard());
  }

  @ParameterizedTest
  @MethodSource("tours")
  void aTsplibFileGivesItsPublishedLength(Reference.Row row) {
    JsonNode tour =
        optimum(request("tsp", null), row.objective(), Http.Upload.of(row.path()))
            .solution()
            .get("tour");

    assertThat(tour)
        .doesNotHaveDuplicates()
        .hasSize(Integer.parseInt(row.file().replaceAll("\\D", "")));
  }

  @Test
  void aModelsOwnMethodIsCheckedAndClaimsNoProof() {
    Job job =
        http.solve(
            request("tsp", null).put("variant", "local_search"),
            Http.Upload.of(Reference.file("tsp/berlin52.tsp")));

    assertThat(job.solver()).isEqualTo("2-opt");
    assertThat(job.verified()).isTrue();
    assertThat(job.objective()).isBetween(7542.0, 7542 * 1.03);
    assertThat(job.bound()).isNull();
    assertThat(job.termination()).isNotEqualTo(Termination.OPTIMAL);
  }

  @ParameterizedTest
  @CsvSource({
    "knapsack, bars",
    "hiking, graph",
    "advisors, heat_map",
    "production, curve",
    "diet, bars",
    "transport, heat_map",
    "manufacturing, gantt",
    "budget, curve",
    "jobshop, gantt",
    "tsp, graph"
  })
  void everyExampleHasAPictureATextALogAndASpecification(String model, String kind) {
    Job job = http.solve(http.get("/v1/models/" + model + "/example").json());
    String path = "/v1/jobs/" + job.id();

    assertThat(
            http.get(path + "/solution?format=views").expect(200).json().findValuesAsText("kind"))
        .contains(kind);
    assertThat(http.get(path + "/solution?format=text").expect(200).text()).isNotBlank();
    assertThat(http.get(path + "/log").expect(200).text())
        .containsPattern("constraints .*nonzeros in");
    assertThat(
            http.get("/v1/models/" + model + "/specification").expect(200).json().get("variables"))
        .isNotEmpty();
  }
}
