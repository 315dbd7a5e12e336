package io.solveq.e2e.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Attempt;
import io.solveq.common.Job;
import io.solveq.common.JobState;
import io.solveq.common.Termination;
import io.solveq.common.WorkerInfo;
import io.solveq.e2e.jobs.EventAssertions;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.StackNode;
import io.solveq.e2e.support.Timed;
import io.solveq.e2e.testmodels.climb.Climb;
import io.solveq.formats.internal.Reference;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class WorkerLossTest extends BreakableStack {
  @Test
  @Timed
  void aKilledWorkersJobGoesOnElsewhereFromItsBestSolution() {
    UUID id =
        http.submit(
                Map.of("model", "jobshop", "options", Map.of("time_limit", 5, "threads", 1)),
                Http.Upload.of(Reference.file("jobshop/abz7.txt")))
            .id();
    Job before = http.awaitJob(id, job -> job.solveTime() > 1.5 && job.objective() != null);
    StackNode victim = workerOf(before);
    List<ProcessHandle> solvers = victim.children();
    Instant killedAt = Instant.now();
    victim.kill();

    Job job = soundEnd(id);
    assertThat(job.attempts())
        .extracting(Attempt::outcome)
        .containsExactly("lease_lost", "finished");
    Duration pause = Duration.between(killedAt, job.attempts().get(1).startedAt());
    System.out.println(
        "A killed worker's job went on after "
            + pause
            + ", and solved for "
            + job.solveTime()
            + " s in all");
    assertThat(pause).isLessThan(Duration.ofSeconds(15));
    assertThat(job.termination()).isEqualTo(Termination.TIME_LIMIT);
    assertThat(job.objective()).isLessThanOrEqualTo(before.objective());
    // A solver takes a moment to stop; starting over would have taken 6.5 s.
    assertThat(job.solveTime()).isBetween(4.5, 5.5);
    assertThat(solvers).isNotEmpty().noneMatch(ProcessHandle::isAlive);
  }

  @Test
  void aWorkerFrozenPastItsLeaseWritesNothingAndStopsItsSolver() {
    Job before = withSolution(Climb.request(6000, 600));
    StackNode frozen = workerOf(before);
    frozen.freezeAlone();
    try {
      http.awaitJob(before.id(), job -> job.attempts().size() == 2);
    } finally {
      frozen.thaw();
    }
    // Its one slot can run this only after its old solve has stopped.
    Job next = http.solve(Climb.request(3, 0.01));
    assertThat(workerOf(next)).isSameAs(frozen);
    assertThat(frozen.log()).contains(before.id() + " is no longer ours");
    Job job = cancel(before.id());
    assertThat(
            EventAssertions.of(http, job.id()).stream()
                .dropWhile(event -> !event.type().equals("requeued"))
                .skip(1))
        .isNotEmpty()
        .allMatch(event -> event.attempt() == 2);
  }

  @Test
  void aWorkerThatWakesUpTakesItsJobBackIfNobodyElseHas() {
    Job blocker = withSolution(Climb.endless());
    Job before = withSolution(Climb.request(6000, 600));
    StackNode frozen = workerOf(before);
    List<ProcessHandle> solvers = frozen.children();
    frozen.freezeAlone();
    try {
      http.awaitJob(before.id(), job -> job.state() == JobState.QUEUED);
    } finally {
      frozen.thaw();
    }

    http.awaitJob(before.id(), job -> job.attempts().size() == 2 && job.solveTime() > 11);
    assertThat(frozen.children()).containsAll(solvers);
    assertThat(frozen.log()).doesNotContain(before.id() + " is no longer ours");
    assertThat(cancel(before.id()).attempts()).hasSize(2);
    cancel(blocker.id());
  }

  @Test
  void aDrainingWorkerFinishesWhatItCanAndHandsBackTheRest() {
    Job endless = withSolution(Climb.endless());
    Job brief = withSolution(Climb.request(5, 1.5));
    stack.workers().forEach(StackNode::terminate);
    patiently()
        .until(
            () ->
                http.get("/v1/workers").items(WorkerInfo.class).stream()
                            .filter(WorkerInfo::draining)
                            .count()
                        == 2
                    || !workerOf(brief).isRunning());
    UUID late = http.submit(Climb.request(3, 0.01)).id();
    stack.workers().forEach(StackNode::awaitExit);

    assertThat(http.job(brief.id()))
        .extracting(Job::state, Job::objective)
        .containsExactly(JobState.SUCCEEDED, 5.0);
    assertThat(http.job(late).attempts()).isEmpty();
    Job handedBack = http.job(endless.id());
    assertThat(handedBack)
        .extracting(Job::state, Job::objective)
        .containsExactly(JobState.QUEUED, 1.0);
    assertThat(handedBack.attempts()).extracting(Attempt::outcome).containsExactly("handed_back");
    assertThat(stack.workers())
        .allSatisfy(worker -> assertThat(worker.workFolder()).isEmptyDirectory());

    stack.start();
    assertThat(soundEnd(late).objective()).isEqualTo(3);
    http.awaitJob(endless.id(), job -> job.state() == JobState.RUNNING);
    assertThat(cancel(endless.id()).objective()).isEqualTo(1);
  }
}
