package io.solveq.e2e.studies;

import static io.solveq.e2e.studies.StudyCalls.jobs;
import static io.solveq.e2e.studies.StudyCalls.start;
import static io.solveq.e2e.studies.StudyCalls.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Event;
import io.solveq.common.Job;
import io.solveq.common.Study;
import io.solveq.e2e.jobs.EventAssertions;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.PlantedSplit;
import io.solveq.e2e.support.TestStack;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SharingRaceTest {
  private static final String ENTRANTS = "'entrants': [{'solver': 'scip'}, {'solver': 'cbc'}]";

  @Test
  void entrantsOnTwoWorkersTakeEachOthersBestSolution() {
    try (TestStack stack =
        TestStack.named("sharing").workers(2).setting("SOLVEQ_SLOTS", "1").start()) {
      Http http = stack.http();
      Study race =
          start(http, study("race", PlantedSplit.endless(), "{'share': true, " + ENTRANTS + "}"));

      await()
          .atMost(Duration.ofSeconds(90))
          .until(
              () -> jobs(http, race),
              entrants -> entrants.stream().anyMatch(job -> "race".equals(job.foundBy())));
      http.post("/v1/studies/" + race.id() + "/cancel").expect(200);
      List<Job> entrants = jobs(http, race).stream().map(job -> http.awaitEnd(job.id())).toList();

      assertThat(entrants)
          .extracting(job -> job.attempts().get(0).worker())
          .doesNotHaveDuplicates();
      assertThat(entrants).extracting(Job::solver).containsExactlyInAnyOrder("scip", "cbc");
      List<Event> solutions =
          entrants.stream()
              .flatMap(job -> EventAssertions.assertSound(http, job).stream())
              .filter(event -> event.type().equals("solution"))
              .toList();
      Map<Boolean, List<Double>> taken =
          solutions.stream()
              .collect(
                  Collectors.partitioningBy(
                      event -> event.foundBy().equals("race"),
                      Collectors.mapping(Event::objective, Collectors.toList())));
      assertThat(taken.get(true)).isNotEmpty().isSubsetOf(taken.get(false));
    }
  }

  @Test
  void onlyARaceCanShareAndSharingMakesItAnotherRequest() {
    Http http = TestStack.shared().http();
    ObjectNode job = PlantedSplit.request(1, 1, 4);
    Http keyed = http.with("Idempotency-Key", UUID.randomUUID().toString());

    assertThat(
            http.post("/v1/studies", study("compare", job, "{'share': true}")).expect(422).text())
        .contains("/share", "goes with a race");
    keyed.post("/v1/studies?wait=60", study("race", job, "{" + ENTRANTS + "}")).expect(200);
    keyed
        .post("/v1/studies", study("race", job, "{'share': true, " + ENTRANTS + "}"))
        .expect(409, 422);
  }
}
