package io.solveq.e2e.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Job;
import io.solveq.common.WorkerInfo;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import io.solveq.e2e.testmodels.climb.Climb;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CapacityTest {
  private final Http http = TestStack.shared().http();

  @ParameterizedTest
  @ValueSource(strings = {"threads", "memory_limit_mb"})
  void aJobThatTakesAllOfAWorkerRunsAlone(String option) {
    WorkerInfo worker = http.get("/v1/workers").items(WorkerInfo.class).get(0);
    ObjectNode greedy = Climb.request(2, 0.3);
    greedy
        .putObject("options")
        .put(option, option.equals("threads") ? worker.threads() : worker.memoryMb());
    List<Job> submitted =
        Stream.of(Climb.request(2, 0.3), greedy, Climb.request(2, 0.01))
            .map(request -> http.submit(request))
            .toList();
    List<Job> jobs = submitted.stream().map(job -> http.awaitEnd(job.id())).toList();
    assertThat(jobs.get(1).startedAt()).isAfter(jobs.get(0).finishedAt());
    assertThat(jobs.get(2).startedAt()).isAfter(jobs.get(1).finishedAt());
  }
}
