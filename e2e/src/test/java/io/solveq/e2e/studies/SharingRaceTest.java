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
