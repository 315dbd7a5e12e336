package io.solveq.e2e.studies;

import static io.solveq.e2e.studies.StudyCalls.advisorsFront;
import static io.solveq.e2e.studies.StudyCalls.job;
import static io.solveq.e2e.studies.StudyCalls.jobs;
import static io.solveq.e2e.studies.StudyCalls.json;
import static io.solveq.e2e.studies.StudyCalls.points;
import static io.solveq.e2e.studies.StudyCalls.publishedFront;
import static io.solveq.e2e.studies.StudyCalls.run;
import static io.solveq.e2e.studies.StudyCalls.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Job;
import io.solveq.common.JobState;
import io.solveq.common.Solution;
import io.solveq.common.Study;
import io.solveq.common.StudyResult;
import io.solveq.common.Termination;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import io.solveq.formats.internal.Reference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class StudyAnswersTest {
  private static final String KNAPSACK =
      "{'model': 'knapsack', 'instance': {'weights': [1, 2, 3], 'values': [4, 5, 6], 'capacity': 3}}";

  private final Http http = TestStack.shared().http();

  @Test
  void theHikingFrontHasItsThreePointsEachFromAnOrdinaryJob() {
    Study study =
        run(
            http,
            study(
                "pareto",
                job("hiking", "hiking/map.json"),
                "{'objectives': ['distance', 'steepness']}"));

    assertThat(points(study))
        .containsExactly(List.of(6.5, 1000.0), List.of(7.5, 800.0), List.of(9.0, 600.0));
    assertThat(study.complete()).isTrue();
    for (StudyResult point : study.results()) {
      assertThat(
              http.get("/v1/jobs/" + point.jobId() + "/solution").as(Solution.class).objectives())
          .isEqualTo(point.objectives());
    }
    assertThat(jobs(http, study))
        .hasSize(study.jobs().total())
        .allMatch(job -> job.options().relativeGap() == 0);
  }

  @Test
  void aFrontMayMaximizeOneObjectiveAndMinimizeTheOther() {
    Study study = run(http, study("pareto", json(KNAPSACK), "{'objectives': ['weight', 'value']}"));

    assertThat(points(study))
        .containsExactly(
            List.of(0.0, 0.0), List.of(1.0, 4.0), List.of(2.0, 5.0), List.of(3.0, 9.0));
    assertThat(study.complete()).isTrue();
  }

  @Test
  void aFrontInTheBillionsIsCompleteOnlyInExactArithmetic() {
    ObjectNode job =
        json(
            """
            {'model': 'knapsack',
             'instance': {'weights': [2, 3], 'values': [4000000001, 4000000002], 'capacity': 4}}""");
    String objectives = "{'objectives': ['weight', 'value']}";

    Study exact = run(http, study("pareto", job, objectives));
    job.putObject("options").put("solver", "highs");
    Study rounded = run(http, study("pareto", job, objectives));

    assertThat(exact.results()).hasSize(3);
    assertThat(exact.complete()).isTrue();
    assertThat(rounded.complete()).isFalse();
    assertThat(rounded.warnings()).anyMatch(warning -> warning.contains("reaches a billion"));
  }

  @Test
  void anInfeasibleJobHasAnEmptyFront() {
    ObjectNode job = json(KNAPSACK).setAll(json("{'changes': [{'pin': 'pack', 'value': 1}]}"));

    Study study = run(http, study("pareto", job, "{'objectives': ['value', 'weight']}"));

    assertThat(study.state()).isEqualTo(JobState.SUCCEEDED);
    assertThat(study.results()).isEmpty();
    assertThat(study.warnings()).singleElement().asString().contains("infeasible");
  }

  @Test
  void maxPointsSpreadsTruePointsOverTheWholeFront() {
    List<List<Double>> all = publishedFront();

    Study study = run(http, advisorsFront().put("max_points", 9));

    List<List<Double>> points = points(study);
    assertThat(points).hasSize(9).isSubsetOf(all).startsWith(all.get(0)).endsWith(all.get(113));
    assertThat(study.complete()).isFalse();
    for (int i = 1; i < points.size(); i++) {
      assertThat(all.indexOf(points.get(i)) - all.indexOf(points.get(i - 1)))
          .as("points passed over in %s", points)
          .isLessThanOrEqualTo(114 / 3);
    }
  }

  @Test
  void aSweepOfFairGivesThePublishedValues() {
    ObjectNode job =
        job("advisors", "advisor/seed4.json")
            .setAll(json("{'variant': 'fair', 'options': {'relative_gap': 0}}"));

    Study study =
        run(
            http,
            study(
                "sweep",
                job,
                """
        {'grid': {'parameters': [
          {'student_min': 6, 'professor_min': 37.5}, {'student_min': 5, 'professor_min': 40.37},
          {'student_min': 7, 'professor_min': 31}, {'student_min': 8, 'professor_min': 0}]}}
        """));

    assertThat(study.results())
        .extracting(StudyResult::termination, StudyResult::objective)
        .containsExactly(
            tuple(Termination.OPTIMAL, 13_544.0), tuple(Termination.OPTIMAL, 13_734.0),
            tuple(Termination.OPTIMAL, 12_629.0), tuple(Termination.INFEASIBLE, null));
  }

  @Test
  void aSweepTriesEveryCombinationOfInstanceValuesAndChanges() {
    Study study =
        run(
            http,
            study(
                "sweep",
                json(KNAPSACK),
                "{'grid': {'instance.capacity': [3, 6], 'instance.values.2': [6, 60], 'changes': [[], [{'pin': 'pack[0]', 'value': 0}]]}}"));

    assertThat(study.results())
        .extracting(StudyResult::objective)
        .containsExactly(9.0, 6.0, 60.0, 60.0, 15.0, 11.0, 69.0, 65.0);
    assertThat(study.results().get(2).label()).isEqualTo("capacity=3, values.2=60, changes=[]");
  }

  @Test
  void aCompareOfUploadedHikingGivesAllThreeObjectivesUnderEachVariant() {
    Study study =
        http.upload(
                "/v1/studies?wait=100",
                study("compare", json("{'model': 'hiking'}"), "{}"),
                Http.Upload.of(Reference.file("hiking/map.json")))
            .expect(200)
            .as(Study.class);

    Map<String, Map<String, Double>> rows =
        study.results().stream()
            .collect(Collectors.toMap(StudyResult::label, StudyResult::objectives));
    assertThat(rows).hasSize(3);
    assertThat(rows.values())
        .allSatisfy(row -> assertThat(row).containsOnlyKeys("distance", "steepness", "climb"));
    assertThat(rows.get("shortest_path"))
        .isEqualTo(Map.of("distance", 6.5, "steepness", 1000.0, "climb", 4300.0));
    assertThat(rows.get("minimum_elevation_change")).containsEntry("steepness", 600.0);
    assertThat(rows.get("least_climb")).containsEntry("climb", 3700.0);
  }

  @Test
  void aCompareGivesEachVariantOnlyItsOwnParameters() {
    Study study =
        run(
            http,
            study("compare", json(KNAPSACK).setAll(json("{'parameters': {'keep': 0.4}}")), "{}"));

    assertThat(study.results())
        .extracting(StudyResult::label, StudyResult::objectives)
        .containsExactly(
            tuple("max_value", Map.of("value", 9.0, "weight", 3.0)),
            tuple("lightest", Map.of("value", 4.0, "weight", 1.0)));
  }

  @Test
  void aRaceStopsEveryEntrantOnceTheGapIsReached() {
    // No entrant would stop by itself within the test's patience.
    ObjectNode request =
        study(
            "race",
            json("{'model': 'jobshop', 'options': {'relative_gap': 0.4, 'time_limit': 600}}"),
            "{'entrants': [{'relative_gap': 0, 'seed': 1}, {'relative_gap': 0, 'seed': 2}, {'relative_gap': 0, 'seed': 3}]}");

    Study study =
        http.upload(
                "/v1/studies?wait=100", request, Http.Upload.of(Reference.file("jobshop/abz7.txt")))
            .expect(200)
            .as(Study.class);

    List<Job> jobs = jobs(http, study);
    assertThat(study.state()).isEqualTo(JobState.SUCCEEDED);
    assertThat(jobs).hasSize(3).allMatch(job -> job.state() == JobState.CANCELED);
    assertThat(study.best().relativeGap()).isLessThanOrEqualTo(0.4);
    assertThat(study.best().objective())
        .isEqualTo(
            jobs.stream()
                .map(Job::objective)
                .filter(Objects::nonNull)
                .min(Double::compare)
                .orElseThrow());
    assertThat(study.best().bound())
        .isEqualTo(
            jobs.stream()
                .map(Job::bound)
                .filter(Objects::nonNull)
                .max(Double::compare)
                .orElseThrow());
  }

  @Test
  void aRaceOfSeveralStagesIsWonOnlyInTheLast() {
    ObjectNode job =
        json(KNAPSACK).setAll(json("{'variant': 'lightest', 'parameters': {'keep': 0.5}}"));

    Study study =
        run(http, study("race", job, "{'entrants': [{'solver': 'highs'}, {'solver': 'cp-sat'}]}"));

    assertThat(study.best().objective()).isEqualTo(2);
    assertThat(study.best().bound()).isEqualTo(2);
    assertThat(http.job(study.best().jobId()).objectiveName()).isEqualTo("weight");
  }
}
