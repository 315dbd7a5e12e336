package io.solveq.e2e.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Event;
import io.solveq.common.Job;
import io.solveq.e2e.support.Http;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;

/** What must hold of every ended job's events, whatever happened to it. */
public final class EventAssertions {
  private EventAssertions() {}

  public static List<Event> of(Http http, UUID job) {
    return http.with("Accept", "application/json")
        .get("/v1/jobs/" + job + "/events?limit=10000")
        .expect(200)
        .items(Event.class);
  }

  public static List<Event> assertSound(Http http, Job job) {
    List<Event> events = of(http, job.id());
    String about = "job " + job + " with events " + events;
    assertThat(events)
        .as(about)
        .extracting(Event::seq)
        .containsExactlyElementsOf(
            java.util.stream.LongStream.rangeClosed(1, events.size()).boxed().toList());
    assertThat(events.get(0).type()).as(about).isEqualTo("queued");
    Event last = events.get(events.size() - 1);
    assertThat(events)
        .as(about)
        .filteredOn(event -> event.type().equals("finished"))
        .containsExactly(last);
    assertThat(
            Arrays.<Object>asList(last.state(), last.termination(), last.objective(), last.bound()))
        .as(about)
        .isEqualTo(
            Arrays.<Object>asList(job.state(), job.termination(), job.objective(), job.bound()));
    assertThat(events)
        .as(about)
        .filteredOn(event -> event.type().equals("started"))
        .hasSameSizeAs(job.attempts());
    assertThat(events)
        .as(about)
        .filteredOn(event -> event.type().equals("solution"))
        .hasSize(job.solutionCount());
    assertThat(job.attempts()).as(about).allMatch(attempt -> attempt.endedAt() != null);
    assertThat(job.attempts())
        .as(about)
        .filteredOn(attempt -> "finished".equals(attempt.outcome()))
        .hasSizeLessThanOrEqualTo(1);
    assertThat(job.bound() == null || job.proof() != null)
        .as("a bound has a proof: " + about)
        .isTrue();
    assertThat(job.proofDetail() == null).as(about).isEqualTo(job.proof() == null);
    for (int i = 1; i < events.size(); i++) {
      Event before = events.get(i - 1);
      Event after = events.get(i);
      assertThat(after.attempt()).as(about).isGreaterThanOrEqualTo(before.attempt());
      assertThat(after.solveTime()).as(about).isGreaterThanOrEqualTo(before.solveTime());
      if (before.type().equals("requeued")) {
        assertThat(after.type()).as(about).isIn("started", "finished");
      }
      if (before.stage() == job.stage()) {
        assertThat(
                before.objective() == null
                    || !job.sense().prefers(before.objective(), after.objective()))
            .as("objective never worse: " + about)
            .isTrue();
        if (after.type().equals("bound_withdrawn")) {
          assertThat(after.bound()).as(about).isNull();
          assertThat(after.detail()).as(about).isNotBlank();
        } else {
          assertThat(before.bound() == null || !job.sense().prefers(after.bound(), before.bound()))
              .as("bound never worse: " + about)
              .isTrue();
        }
      }
    }
    return events;
  }
}
