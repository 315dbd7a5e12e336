package io.solveq.e2e.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.ConstraintValue;
import io.solveq.common.Job;
import io.solveq.common.PlanCheck;
import io.solveq.common.Solution;
import io.solveq.common.Termination;
import io.solveq.common.VariableValue;
import io.solveq.common.Violation;
import io.solveq.common.internal.Json;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.Reply;
import io.solveq.e2e.support.TestStack;
import io.solveq.formats.internal.Reference;
import java.util.List;
import java.util.StringJoiner;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WhatIfTest {
  private final Http http = TestStack.shared().http();

  private Job rerun(Job parent, String fields) {
    return http.awaitEnd(
        http.post("/v1/jobs/" + parent.id() + "/rerun", WhatIfRequests.of(fields))
            .expect(202)
            .as(Job.class)
            .id());
  }

  private Solution solution(Job job) {
    return http.get("/v1/jobs/" + job.id() + "/solution").expect(200).as(Solution.class);
  }

  @Test
  void relaxingTheInfeasibleDietGivesAPlanWithTheLeastViolation() {
    Job infeasible =
        http.solve(
            WhatIfRequests.of("'model': 'diet', 'changes': [" + WhatIfRequests.LITTLE_DAIRY + "]"),
            WhatIfRequests.file("diet/classic.json"));
    Job relaxed = rerun(infeasible, "'changes': [{'relax': 'nutrition', 'penalty': 'total'}]");
    Solution plan = solution(relaxed);
    double least =
        http.solve(
                WhatIfRequests.of("'model': 'mip', 'options': {'solver': 'glop'}"),
                Http.Upload.of("elastic.lp", elasticDiet()))
            .objective();

    assertThat(relaxed.termination()).isEqualTo(Termination.OPTIMAL);
    assertThat(relaxed.objectiveName()).isEqualTo("cost");
    assertThat(least).isGreaterThan(1);
    assertThat(plan.objectives().get("violation")).isCloseTo(least, within(1e-5 * least));
    assertThat(plan.violations())
        .isNotEmpty()
        .allMatch(violation -> violation.family().equals("nutrition"));
    assertThat(plan.violations().stream().mapToDouble(Violation::amount).sum())
        .isCloseTo(least, within(1e-5 * least));
  }

  /** Written straight from the data, with none of the model's or the relaxation's code. */
  private static String elasticDiet() {
    JsonNode diet = Json.read(Reference.text("diet/classic.json"), JsonNode.class);
    StringJoiner misses = new StringJoiner(" + ");
    StringBuilder rows = new StringBuilder(" dairy: milk + ice_cream <= 6\n");
    for (JsonNode nutrient : diet.get("nutrients")) {
      String name = nutrient.get("name").asText();
      StringJoiner intake = new StringJoiner(" + ");
      for (JsonNode food : diet.get("foods")) {
        intake.add(
            food.get("nutrients").path(name).asDouble()
                + " "
                + food.get("name").asText().replace(' ', '_'));
      }
      if (nutrient.has("min")) {
        rows.append(" %s + under_%s >= %s\n".formatted(intake, name, nutrient.get("min")));
        misses.add("under_" + name);
      }
      if (nutrient.has("max")) {
        rows.append(" %s - over_%s <= %s\n".formatted(intake, name, nutrient.get("max")));
        misses.add("over_" + name);
      }
    }
    return "Minimize\n miss: " + misses + "\nSubject To\n" + rows + "End\n";
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "glop", "scip", "pdlp", "ipm"})
  void theTransportDualsAreThePublishedOnes(String solver) {
    Job job =
        http.solve(
            WhatIfRequests.of("'model': 'transport', 'options': {'solver': '" + solver + "'}"),
            WhatIfRequests.file("transport/dantzig.json"));
    List<ConstraintValue> demand =
        http.get("/v1/jobs/" + job.id() + "/constraints?family=demand")
            .expect(200)
            .items(ConstraintValue.class);

    assertThat(demand.stream().mapToDouble(ConstraintValue::dual).toArray())
        .containsExactly(new double[] {0.225, 0.153, 0.126}, within(1e-6));
    assertThat(
            http.get("/v1/jobs/" + job.id() + "/variables?family=ship")
                .expect(200)
                .items(VariableValue.class))
        .hasSize(6)
        .allSatisfy(
            lane -> assertThat(lane.value() * lane.reducedCost()).isCloseTo(0, within(1e-4)))
        .anySatisfy(lane -> assertThat(lane.reducedCost()).isCloseTo(0.036, within(1e-6)));
  }

  @ParameterizedTest
  @CsvSource({"jobshop, jobshop/abz7.txt", "mip, mps/mas74.mps.gz"})
  void aRerunOfAStoppedJobBeginsNoWorseThanItsParentEnded(String model, String file) {
    UUID id =
        http.submit(WhatIfRequests.of("'model': '" + model + "'"), WhatIfRequests.file(file)).id();
    http.awaitJob(id, job -> job.solutionCount() >= 2);
    http.post("/v1/jobs/" + id + "/cancel").expect(200);
    Job parent = http.awaitEnd(id);

    UUID child =
        http.post("/v1/jobs/" + id + "/rerun", WhatIfRequests.of(""))
            .expect(202)
            .as(Job.class)
            .id();
    http.awaitJob(child, job -> job.solutionCount() >= 1);
    http.post("/v1/jobs/" + child + "/cancel").expect(200);

    assertThat(http.awaitEnd(child).parentId()).isEqualTo(id);
    assertThat(
            http.get("/v1/jobs/" + child + "/solutions/1")
                .expect(200)
                .as(Solution.class)
                .objective())
        .isLessThanOrEqualTo(parent.objective());
  }

  @Test
  void aConstraintMayNameAnObjectiveAndObjectivesReplaceTheVariantsOwn() {
    Job job =
        http.solve(
            WhatIfRequests.of(
                "'model': 'hiking', 'changes': [{'constrain': 'steepness <= 900'}, {'objectives': [{'name': 'distance'}, {'name': 'steepness'}]}]"),
            WhatIfRequests.file("hiking/map.json"));

    assertThat(solution(job).objectives())
        .containsEntry("distance", 7.5)
        .containsEntry("steepness", 800.0);
  }

  @Test
  void aChangeWithAnUnknownNameIsRefusedWithTheNearestOnes() {
    Reply reply =
        http.upload(
                "/v1/jobs",
                WhatIfRequests.of("'model': 'diet', 'changes': [{'omit': 'nutrition[sodum]'}]"),
                WhatIfRequests.file("diet/classic.json"))
            .expect(422);

    assertThat(reply.json().at("/errors/0/pointer").asText()).isEqualTo("/changes/0/omit");
    assertThat(reply.json().at("/errors/0/detail").asText())
        .contains("Did you mean \"nutrition[sodium]\"");
  }

  @Test
  void aPlanIsCheckedWithNoSolve() {
    String request =
        "'model': 'knapsack', 'instance': {'weights': [1, 2, 3], 'values': [4, 5, 6], 'capacity': 3}, 'values': ";
    PlanCheck heavy =
        http.post("/v1/checks", WhatIfRequests.of(request + "{'pack[1]': 1, 'pack[2]': 1}"))
            .expect(200)
            .as(PlanCheck.class);
    PlanCheck light =
        http.post("/v1/checks", WhatIfRequests.of(request + "{'pack[2]': 1}"))
            .expect(200)
            .as(PlanCheck.class);

    assertThat(heavy.feasible()).isFalse();
    assertThat(heavy.objectives()).containsEntry("value", 11.0).containsEntry("weight", 5.0);
    assertThat(heavy.violations())
        .extracting(v -> v.name() + " " + v.amount())
        .containsExactly("capacity 2.0");
    assertThat(light.feasible()).isTrue();
  }
}
