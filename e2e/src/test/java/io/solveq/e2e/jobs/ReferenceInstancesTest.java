package io.solveq.e2e.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.solveq.common.Job;
import io.solveq.common.JobState;
import io.solveq.common.Solution;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import io.solveq.formats.internal.Reference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ReferenceInstancesTest {
  private final Http http = TestStack.shared().http();

  @TestFactory
  Stream<DynamicTest> everyRowThatIsNotHardEndsWithItsPublishedStatusAndValue() {
    Map<Reference.Row, UUID> jobs = new LinkedHashMap<>();
    for (Reference.Row row : Reference.rows()) {
      if (!row.isHard() && !row.kind().equals("table")) {
        String model = row.kind().matches("mps|lp") ? "mip" : row.kind();
        jobs.put(
            row,
            http.submit(
                    Map.of(
                        "model",
                        model,
                        "name",
                        row.file(),
                        "options",
                        Map.of("relative_gap", 0, "time_limit", 100)),
                    Http.Upload.of(row.path()))
                .id());
      }
    }
    return jobs.keySet().stream()
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row.file(), () -> check(row, http.awaitEnd(jobs.get(row)))));
  }

  private void check(Reference.Row row, Job job) {
    assertThat(job.state()).as("%s", job).isEqualTo(JobState.SUCCEEDED);
    assertThat(job.termination()).as("%s", job).hasToString(row.status());
    EventAssertions.assertSound(http, job);
    if (row.objective() == null) {
      assertThat(job.objective()).isNull();
      http.get("/v1/jobs/" + job.id() + "/solution").expect(404);
      return;
    }
    assertThat(job.sense()).hasToString(row.sense());
    assertThat(job.objective())
        .isCloseTo(row.objective(), within(1e-5 * Math.max(1, Math.abs(row.objective()))));
    assertThat(job.verified()).isTrue();
    assertThat(http.get("/v1/jobs/" + job.id() + "/solutions").items(Solution.class))
        .isNotEmpty()
        .allMatch(Solution::verified);
  }
}
