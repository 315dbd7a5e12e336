package io.solveq.e2e.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.Event;
import io.solveq.common.Job;
import io.solveq.common.JobState;
import io.solveq.common.Solution;
import io.solveq.common.Termination;
import io.solveq.common.WorkerInfo;
import io.solveq.e2e.support.Endless;
import io.solveq.e2e.support.EventStream;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import io.solveq.e2e.support.Timed;
import io.solveq.e2e.testmodels.climb.Climb;
import io.solveq.formats.internal.Reference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongSolvesTest {
  private final Http http = TestStack.shared().http();

  private Job submit(String model, String file, Map<String, ?> options) {
    return http.submit(
        Map.of("model", model, "options", options), Http.Upload.of(Reference.file(file)));
  }

  @ParameterizedTest
  @CsvSource({"mip, mps/mas74.mps.gz, highs|scip|cbc", "jobshop, jobshop/abz7.txt, cp-sat"})
  @Timed
  void aSolveStreamsItsProgressAndKeepsItsBestAtTheTimeLimit(
      String model, String file, String solver) {
    UUID id = submit(model, file, Map.of("time_limit", 5)).id();
    try (EventStream stream = http.events("/v1/jobs/" + id + "/events")) {
      Stream.generate(() -> stream.next().orElseThrow().as(Event.class))
          .filter(event -> event.type().equals("solution"))
          .findFirst();
      assertThat(http.job(id).state()).isEqualTo(JobState.RUNNING);
      assertThat(http.get("/v1/jobs/" + id + "/solution").expect(200).as(Solution.class).verified())
          .isTrue();
      stream.rest();
    }
    Job job = http.job(id);
    List<Event> events = EventAssertions.assertSound(http, job);
    assertThat(job.solver()).matches(solver);
    assertThat(job.foundBy()).startsWith(job.solver());
    assertThat(job.termination()).isEqualTo(Termination.TIME_LIMIT);
    assertThat(Duration.between(job.startedAt(), job.finishedAt()))
        .isBetween(Duration.ofMillis(4500), Duration.ofSeconds(6));
    assertThat(job.solutionCount()).isGreaterThanOrEqualTo(3);
    assertThat(events.stream().map(Event::bound).filter(Objects::nonNull).distinct())
        .hasSizeGreaterThanOrEqualTo(3);
    assertThat(http.get("/v1/jobs/" + id + "/solution").as(Solution.class).objective())
        .isEqualTo(job.objective());
    assertThat(http.get("/v1/jobs/" + id + "/log").text().lines()).hasSizeGreaterThan(10);
  }

  @ParameterizedTest
  @CsvSource({"mip, mps/mas74.mps.gz", "jobshop, jobshop/abz7.txt"})
  void reachingTheGapIsNotCalledOptimal(String model, String file) {
    Job job =
        http.awaitEnd(submit(model, file, Map.of("relative_gap", 0.2, "time_limit", 90)).id());
    assertThat(job.termination()).isEqualTo(Termination.GAP_LIMIT);
    assertThat(job.relativeGap()).isBetween(1e-6, 0.2);
  }

  @ParameterizedTest
  @CsvSource({"mip, mps/mas74.mps.gz", "jobshop, jobshop/abz7.txt"})
  void aCanceledSolveKeepsWhatItHad(String model, String file) {
    UUID id = submit(model, file, Map.of()).id();
    Job before = http.awaitJob(id, job -> job.objective() != null);
    Job job = http.post("/v1/jobs/" + id + "/cancel?wait=30").expect(200).as(Job.class);
    assertThat(job.state()).isEqualTo(JobState.CANCELED);
    assertThat(job.termination()).isEqualTo(Termination.CANCELED);
    assertThat(job.objective()).isLessThanOrEqualTo(before.objective());
    assertThat(http.get("/v1/jobs/" + id + "/solution").expect(200).as(Solution.class).objective())
        .isEqualTo(job.objective());
    assertThat(http.post("/v1/jobs/" + id + "/cancel").expect(200).as(Job.class)).isEqualTo(job);
    EventAssertions.assertSound(http, job);
  }

  @Test
  void thePagesOfARunningJobAreAllOfOneSolution() {
    UUID id = http.submit(Endless.alone()).id();
    http.awaitJob(id, job -> job.objective() != null);
    String variables = "/v1/jobs/" + id + "/variables?limit=";
    String cursor = http.get(variables + 1).expect(200).json().get("next_cursor").asText();
    String rest = variables + "10000&cursor=" + cursor;
    JsonNode before = http.get(rest).expect(200).json();
    int paged = Integer.parseInt(cursor.split("-")[0]);

    http.awaitJob(id, job -> job.solutionCount() > paged);
    http.post("/v1/jobs/" + id + "/cancel?wait=30").expect(200);

    assertThat(http.get(rest).expect(200).json()).isEqualTo(before);
    assertThat(http.get(variables + "10000&cursor=1").expect(200).json()).isNotEqualTo(before);
  }

  @Test
  void aQueuedJobIsCanceledAtOnce() {
    UUID id = http.submit(Climb.endless().put("pool", "nobody-here")).id();
    Job job = http.post("/v1/jobs/" + id + "/cancel").expect(200).as(Job.class);
    assertThat(job.state()).isEqualTo(JobState.CANCELED);
    assertThat(EventAssertions.assertSound(http, job))
        .extracting(Event::type)
        .containsExactly("queued", "finished");
  }

  /**
   * Cancels race the claim, the build and the search's start. Each of these would run for minutes.
   */
  @ParameterizedTest
  @CsvSource({"mip, mps/markshare1.mps.gz", "jobshop, jobshop/abz7.txt"})
  void aCancelBetweenClaimAndSearchIsNotMissed(String model, String file) {
    List<Job> ended = new ArrayList<>();
    for (int round = 0; round < 8; round++) {
      UUID id = submit(model, file, Map.of()).id();
      if (round % 2 == 0) {
        await()
            .pollDelay(Duration.ZERO)
            .pollInterval(Duration.ofMillis(1))
            .until(() -> http.job(id).state() == JobState.RUNNING);
      }
      ended.add(http.post("/v1/jobs/" + id + "/cancel?wait=30").expect(200).as(Job.class));
    }
    assertThat(ended)
        .allMatch(job -> job.state() == JobState.CANCELED)
        .allSatisfy(job -> EventAssertions.assertSound(http, job));
  }

  @Test
  void oneSlotRunsTwentyShortJobsWhileTheOtherRunsALongOne() {
    UUID slow = http.submit(Climb.endless()).id();
    try {
      http.awaitJob(slow, job -> job.state() == JobState.RUNNING);
      List<Knapsacks> knapsacks =
          IntStream.range(0, 20).mapToObj(seed -> Knapsacks.random(seed, 20)).toList();
      List<Job> jobs = knapsacks.stream().map(knapsack -> http.submit(knapsack.request())).toList();
      assertThat(jobs)
          .extracting(job -> http.awaitEnd(job.id()).objective())
          .isEqualTo(knapsacks.stream().map(Knapsacks::optimum).toList());
      assertThat(http.job(slow).state()).isEqualTo(JobState.RUNNING);
      assertThat(http.get("/v1/workers").items(WorkerInfo.class))
          .singleElement()
          .satisfies(worker -> assertThat(worker.jobs()).containsExactly(slow));
      http.delete("/v1/jobs/" + slow).expect(409);
      http.get("/v1/jobs/" + slow + "?wait=0.05").expect(202);
    } finally {
      http.post("/v1/jobs/" + slow + "/cancel?wait=30");
    }
  }

  @Test
  void aReaderThatComesBackMissesNothingAndSeesNothingTwice() {
    UUID id = http.submit(Climb.request(30, 1.5)).id();
    List<Event> seen = new ArrayList<>();
    while (seen.isEmpty() || !seen.get(seen.size() - 1).type().equals("finished")) {
      Http reader =
          seen.isEmpty()
              ? http
              : http.with("Last-Event-ID", Long.toString(seen.get(seen.size() - 1).seq()));
      try (EventStream stream = reader.events("/v1/jobs/" + id + "/events")) {
        Stream.generate(stream::next)
            .limit(3)
            .flatMap(Optional::stream)
            .forEach(message -> seen.add(message.as(Event.class)));
      }
    }
    assertThat(seen)
        .hasSizeGreaterThan(6)
        .isEqualTo(EventAssertions.assertSound(http, http.job(id)));
    http.with("Last-Event-ID", Integer.toString(seen.size()))
        .get("/v1/jobs/" + id + "/events")
        .expect(204);
    assertThat(
            http.with("Accept", "application/json")
                .get("/v1/jobs/" + id + "/events?after=2&limit=2")
                .items(Event.class))
        .isEqualTo(seen.subList(2, 4));
  }
}
