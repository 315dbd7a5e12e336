package io.solveq.e2e.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.solveq.common.Job;
import io.solveq.common.JobRequest;
import io.solveq.common.Termination;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.Reply;
import io.solveq.e2e.support.TestStack;
import io.solveq.e2e.support.Timed;
import io.solveq.formats.internal.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Inputs on which release 0.1.0 gave a wrong answer, or none. */
class OnceWrongInstancesTest {
  /** What a refusal has to name, for the rows that may be refused. */
  private static final Map<String, String> CAUSES =
      Map.of("faults/reservoir.pb.txt", "reservoir", "faults/pulp-digit-variables.lp", "1_A");

  private final Http http = TestStack.shared().http();

  @TestFactory
  @Timed
  Stream<DynamicTest> eachGetsItsRightValueWithinTenSeconds() {
    return Reference.rowsIn("faults/").stream()
        .map(row -> DynamicTest.dynamicTest(row.file(), () -> check(row)));
  }

  private void check(Reference.Row row) {
    Reply reply = submit(row);
    if (reply.status() != 202 && row.status().equals("optimal-or-refused")) {
      assertThat(reply.expect(400, 422).json().path("detail").asText())
          .contains(CAUSES.get(row.file()));
      return;
    }
    Job job = http.awaitEnd(reply.expect(202).as(Job.class).id());

    assertThat(job.termination()).as("%s", job).isIn(Termination.OPTIMAL, Termination.GAP_LIMIT);
    assertThat(job.objective())
        .as("%s", job)
        .isCloseTo(row.objective(), within(1e-6 * Math.abs(row.objective())));
    assertThat(job.sense()).hasToString(row.sense());
    assertThat(job.verified()).isTrue();
    EventAssertions.assertSound(http, job);
  }

  private Reply submit(Reference.Row row) {
    JobRequest.Builder request =
        JobRequest.builder(row.kind().equals("lp") ? "mip" : row.kind())
            .timeLimit(Duration.ofSeconds(10));
    if (row.file().endsWith("over-budget.lp")) {
      request.solver("scip");
    }
    List<Http.Upload> files = new ArrayList<>(List.of(Http.Upload.of(row.path())));
    Path start = Reference.file(row.file().replaceFirst("\\..*", ".sol"));
    if (Files.exists(start)) {
      files.add(Http.Upload.of(start));
    }
    return http.upload("/v1/jobs", request.build(), files.toArray(Http.Upload[]::new));
  }
}
