package io.solveq.e2e.reliability;

import static io.solveq.e2e.studies.StudyCalls.jobs;
import static io.solveq.e2e.studies.StudyCalls.start;
import static io.solveq.e2e.studies.StudyCalls.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.solveq.common.Event;
import io.solveq.common.Job;
import io.solveq.common.JobState;
import io.solveq.common.PoolInfo;
import io.solveq.common.Study;
import io.solveq.e2e.jobs.EventAssertions;
import io.solveq.e2e.jobs.Knapsacks;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.PlantedSplit;
import io.solveq.e2e.support.StackNode;
import io.solveq.e2e.testmodels.climb.Climb;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PoolsTest extends BreakableStack {
  @Test
  void withTwoWorkersEachJobRunsOnce() {
    List<Job> submitted =
        Stream.generate(() -> http.submit(Climb.request(2, 0.1))).limit(30).toList();
    List<Job> jobs = submitted.stream().map(job -> soundEnd(job.id())).toList();
    assertThat(jobs).allMatch(job -> job.attempts().size() == 1 && job.objective() == 2);
    assertThat(jobs.stream().map(this::workerOf).distinct()).hasSize(2);
  }

  @Test
  void entrantsOfARaceThatSharesOnTwoWorkersTakeEachOthersBestSolution() {
    Study race =
        start(
            http,
            study(
                "race",
                PlantedSplit.endless(),
                "{'share': true, 'entrants': [{'solver': 'scip'}, {'solver': 'cbc'}]}"));

    await()
        .atMost(Duration.ofSeconds(90))
        .until(
            () -> jobs(http, race),
            entrants -> entrants.stream().anyMatch(job -> "race".equals(job.foundBy())));
    http.post("/v1/studies/" + race.id() + "/cancel").expect(200);
    List<Job> entrants = jobs(http, race).stream().map(job -> http.awaitEnd(job.id())).toList();

    assertThat(entrants).extracting(job -> job.attempts().get(0).worker()).doesNotHaveDuplicates();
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

  @Test
  void aSolveThatOutlastsTheRecordLockAndThePollIntervalRunsOnce() {
    Job job = soundEnd(http.submit(Climb.request(3, 4)).id());
    assertThat(job.objective()).isEqualTo(3);
    assertThat(job.attempts()).hasSize(1);
  }

  @Test
  void aJobIsWatchedAndCanceledThroughAnotherReplicaWhoseIdleStreamHasHeartbeats()
      throws Exception {
    UUID id = withSolution(Climb.endless()).id();
    Http other = stack.apis().get(1).http();
    try (BufferedReader stream =
        new BufferedReader(
            new InputStreamReader(
                other.uri().resolve("/v1/jobs/" + id + "/events").toURL().openStream(),
                StandardCharsets.UTF_8))) {
      assertThat(stream.lines().takeWhile(line -> !line.startsWith(":")).toList())
          .contains("event: solution");
      other.post("/v1/jobs/" + id + "/cancel").expect(200);
      assertThat(stream.lines().toList()).contains("event: finished");
    }
    assertThat(http.job(id).state()).isEqualTo(JobState.CANCELED);
  }

  @Test
  void aJobThatNoWorkerCanRunWaitsAndSaysWhy() {
    Job huge = http.submit(withOption(Climb.endless(), "threads", 64));
    Job elsewhere = http.submit(Climb.request(2, 0.01).put("pool", "other"));
    assertThat(huge.waitingReason()).contains("64 threads", "the most are 2 threads");
    assertThat(elsewhere.waitingReason()).contains("No worker is running in pool \"other\"");

    StackNode plain =
        stack
            .addWorker(
                Map.of(
                    "SOLVEQ_POOL",
                    "other",
                    "SOLVEQ_PLUGINS",
                    "",
                    "SOLVEQ_TRUST_JARS",
                    "folder",
                    "SOLVEQ_SLOTS",
                    "2"))
            .start();
    try {
      assertThat(http.job(elsewhere.id()).waitingReason())
          .contains("trusts only its plugin folder", "model \"climb\"");
      assertThat(workerOf(http.solve(Knapsacks.random(1, 10).request().put("pool", "other"))))
          .isSameAs(plain);
      assertThat(http.get("/v1/pools").items(PoolInfo.class))
          .filteredOn(pool -> pool.name().equals("other"))
          .extracting(PoolInfo::queued, PoolInfo::slots)
          .containsExactly(org.assertj.core.groups.Tuple.tuple(1L, 2));
      assertThat(List.of(huge, elsewhere)).allMatch(job -> http.job(job.id()).attempts().isEmpty());
    } finally {
      stack.remove(plain);
    }
  }
}
