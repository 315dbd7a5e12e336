package io.solveq.e2e.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.solveq.common.Event;
import io.solveq.common.Job;
import io.solveq.common.Termination;
import io.solveq.common.internal.pipe.ResidentMemory;
import io.solveq.e2e.jobs.EventAssertions;
import io.solveq.e2e.support.Endless;
import io.solveq.e2e.support.StackNode;
import io.solveq.e2e.support.TestStack;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** One job for 45 minutes, through a restart of each other part. Not part of the build. */
class LongJobTrial {
  private static final Duration LENGTH = Duration.ofMinutes(Integer.getInteger("minutes", 45));

  @AutoClose private final TestStack stack = TestStack.named("long-job").start();

  @Test
  void itKeepsItsAttemptAndStoresLittle() {
    UUID id = stack.http().submit(Endless.job().timeLimit(LENGTH).build()).id();
    List<StackNode> parts = List.of(stack.api(), stack.kafka(), stack.postgres());
    for (int part = 0; part < parts.size(); part++) {
      runUntil(id, (part + 1) / 4.0);
      parts.get(part).restart();
    }
    runUntil(id, 0.98);

    Job job = stack.http().awaitEnd(id);
    List<Event> events = EventAssertions.assertSound(stack.http(), job);
    System.out.printf(
        "%s after %.0f s: %d events, %d solutions, a log of %d KB, and %d lines in the worker's%n",
        job.termination(),
        job.solveTime(),
        events.size(),
        job.solutionCount(),
        stack.http().get("/v1/jobs/" + id + "/log").expect(200).text().length() / 1000,
        stack.worker().log().lines().count());
    assertThat(job.termination()).isEqualTo(Termination.TIME_LIMIT);
    assertThat(job.attempts()).hasSize(1);
  }

  private void runUntil(UUID id, double share) {
    Job job =
        await()
            .atMost(LENGTH)
            .pollInterval(Duration.ofSeconds(2))
            .ignoreExceptionsInstanceOf(AssertionError.class)
            .until(
                () -> stack.http().job(id),
                now -> now.state().hasEnded() || now.solveTime() >= share * LENGTH.toSeconds());
    System.out.printf(
        "At %.0f s: API %d MB, worker %d MB, solver processes %d MB%n",
        job.solveTime(),
        ResidentMemory.of(stack.api().pid()) >> 20,
        ResidentMemory.of(stack.worker().pid()) >> 20,
        stack.worker().children().stream().mapToLong(child -> ResidentMemory.of(child.pid())).sum()
            >> 20);
  }
}
