package io.solveq.e2e.studies;

import static io.solveq.e2e.studies.StudyCalls.study;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.PlantedSplit;
import io.solveq.e2e.support.TestStack;
import java.util.UUID;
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
    keyed.post("/v1/studies", study("race", job, "{'share': true, " + ENTRANTS + "}")).expect(409);
  }
}
