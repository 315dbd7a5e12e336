package io.solveq.e2e.studies;

import static io.solveq.e2e.studies.StudyCalls.advisorsFront;
import static io.solveq.e2e.studies.StudyCalls.awaitStudy;
import static io.solveq.e2e.studies.StudyCalls.jobs;
import static io.solveq.e2e.studies.StudyCalls.points;
import static io.solveq.e2e.studies.StudyCalls.publishedFront;
import static io.solveq.e2e.studies.StudyCalls.start;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Job;
import io.solveq.common.Study;
import io.solveq.common.StudyEvent;
import io.solveq.common.WorkerInfo;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.StackNode;
import io.solveq.e2e.support.TestStack;
import java.time.Duration;
import java.util.List;
import java.util.UUID;

/**
 * Traces the advisors' front on a stack of two replicas and two workers, and kills one of each on
 * the way.
 */
public final class KilledFront {
  private KilledFront() {}

  /** Of the points with the best student totals, of which there are 114 in all. */
  public static void assertExact(TestStack stack, int size) {
    List<List<Double>> expected = publishedFront().subList(0, size);
    ObjectNode request = advisorsFront();
    request.withObject("/job/options").put("threads", 1);
    if (size < publishedFront().size()) {
      request
          .withArray("/job/changes")
          .addObject()
          .put("constrain", "student_total >= " + expected.get(size - 1).get(0));
    }

    UUID id = start(stack.http(), request).id();
    Study before = awaitStudy(stack.http(), id, study -> study.results().size() >= size / 8);
    stack.api().kill();
    Http http = stack.apis().get(1).http();
    awaitStudy(http, id, study -> study.jobs().total() > before.jobs().total() + size / 20);
    killDuringAJob(stack.worker(), http);
    Study study = awaitStudy(http, id, now -> now.state().hasEnded());

    assertThat(points(study)).isEqualTo(expected);
    assertThat(study.complete()).isTrue();
    List<Job> jobs = jobs(http, study);
    assertThat(jobs).hasSize(study.jobs().total()).extracting(Job::name).doesNotHaveDuplicates();
    assertThat(
            http.with("Accept", "application/json")
                .get("/v1/studies/" + id + "/events?limit=1000")
                .items(StudyEvent.class))
        .filteredOn(event -> event.type().equals("result"))
        .extracting(event -> event.result().jobId())
        .containsExactlyInAnyOrderElementsOf(jobs.stream().map(Job::id).toList());
  }

  /** A frozen worker cannot finish its job between the look and the kill. */
  private static void killDuringAJob(StackNode worker, Http http) {
    await()
        .atMost(Duration.ofMinutes(1))
        .pollInterval(Duration.ofMillis(20))
        .until(
            () -> {
              worker.freezeAlone();
              boolean busy =
                  http.get("/v1/workers").items(WorkerInfo.class).stream()
                      .anyMatch(
                          info ->
                              info.id().startsWith(worker.name() + "-") && info.busySlots() > 0);
              if (!busy) {
                worker.thaw();
              }
              return busy;
            });
    worker.kill();
  }
}
