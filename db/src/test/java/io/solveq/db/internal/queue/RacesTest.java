package io.solveq.db.internal.queue;

import static io.solveq.db.internal.queue.QueueFixture.LEASE;
import static io.solveq.db.internal.queue.QueueFixture.progress;
import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Job;
import io.solveq.common.JobState;
import io.solveq.common.Proof;
import io.solveq.common.Termination;
import io.solveq.common.internal.attempts.SupervisedSolve;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.TestPostgres;
import io.solveq.db.internal.queue.ProgressWrites.Verdict;
import io.solveq.db.internal.results.Logs;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each race between two processes, played in the order that would do harm. */
class RacesTest {
  @AutoClose private static final Database DATABASE = TestPostgres.migrated(8);

  private final QueueFixture queue = new QueueFixture(DATABASE);

  @Test
  void claimAgainstClaimGivesEachJobToOne() {
    List<UUID> jobs = Stream.generate(queue::submit).limit(60).toList();
    ExecutorService threads = Executors.newFixedThreadPool(6);
    List<CompletableFuture<List<UUID>>> takers =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () ->
                            Stream.generate(queue::claim)
                                .takeWhile(Objects::nonNull)
                                .map(claim -> claim.job().id())
                                .toList(),
                        threads))
            .limit(6)
            .toList();
    assertThat(takers.stream().flatMap(taker -> taker.join().stream()))
        .containsExactlyInAnyOrderElementsOf(jobs);
    threads.shutdown();
  }

  @Test
  void leaseLostAgainstWriteChangesNothing() {
    UUID id = queue.submit();
    Claim old = queue.claim();
    queue.expireLeases();
    assertThat(queue.writes.write(old.lease(), progress(old, 1, null)))
        .isEqualTo(Verdict.LEASE_LOST);
    Claim current = queue.claim();
    Job before = queue.job(id);
    assertThat(queue.writes.write(old.lease(), progress(current, 2, Termination.OPTIMAL)))
        .isEqualTo(Verdict.LEASE_LOST);
    assertThat(queue.requeues.crashed(old.lease(), "late", null)).isEmpty();
    assertThat(queue.job(id)).isEqualTo(before);
    assertThat(queue.eventTypes(id)).containsExactly("queued", "started", "requeued", "started");
    assertThat(new Logs(DATABASE).read(id)).isEmpty();
  }

  @Test
  void aWriteRepeatedAfterALostAnswerCountsOnce() {
    UUID id = queue.submit();
    Claim claim = queue.claim();
    assertThat(queue.writes.write(claim.lease(), progress(claim, 1, null)))
        .isEqualTo(Verdict.GO_ON);
    assertThat(queue.writes.write(claim.lease(), progress(claim, 1, null)))
        .isEqualTo(Verdict.GO_ON);
    assertThat(queue.eventTypes(id)).containsExactly("queued", "started", "bound");
    assertThat(new Logs(DATABASE).read(id)).isEqualTo("line\0\n");
  }

  @Test
  void cancelAgainstFinishEndsCanceled() {
    UUID id = queue.submit();
    Claim claim = queue.claim();
    queue.jobs.cancel("a", id);
    queue.writes.write(claim.lease(), progress(claim, 5, Termination.OPTIMAL));
    assertThat(queue.job(id))
        .extracting(Job::state, Job::termination, Job::bound)
        .containsExactly(JobState.CANCELED, Termination.CANCELED, 5.0);
    assertThat(queue.job(id).proof()).isEqualTo(Proof.CLAIMED);
    assertThat(queue.job(id).proofDetail()).contains("canceled");
  }

  @Test
  void finishAgainstCancelStaysFinished() {
    UUID id = queue.submit();
    Claim claim = queue.claim();
    queue.writes.write(claim.lease(), progress(claim, 5, Termination.OPTIMAL));
    assertThat(queue.jobs.cancel("a", id).orElseThrow().job().state())
        .isEqualTo(JobState.SUCCEEDED);
    assertThat(queue.eventTypes(id)).containsExactly("queued", "started", "bound", "finished");
    assertThat(queue.job(id))
        .extracting(Job::proof, Job::proofDetail)
        .containsExactly(Proof.CERTIFIED, "Checked.");
  }

  @Test
  void cancelAgainstClaimIsSeenByTheFirstWrite() {
    UUID id = queue.submit();
    Claim claim = queue.claim();
    queue.jobs.cancel("a", id);
    assertThat(queue.writes.write(claim.lease(), progress(claim, 1, null)))
        .isEqualTo(Verdict.CANCEL);
  }

  @Test
  void cancelAgainstLostLeaseEndsCanceled() {
    UUID id = queue.submit();
    queue.claim();
    queue.jobs.cancel("a", id);
    queue.expireLeases();
    assertThat(queue.job(id).state()).isEqualTo(JobState.CANCELED);
    assertThat(queue.claim()).isNull();
  }

  @Test
  void outageAgainstSweeperGivesWorkersAWholeLease() {
    UUID id = queue.submit();
    queue.claim();
    AtomicReference<Instant> clock = new AtomicReference<>(DATABASE.now());
    Sweeper sweeper = new Sweeper(clock::get, queue.requeues, LEASE, released -> {});
    sweeper.run();
    clock.updateAndGet(now -> now.plus(Duration.ofHours(1)));
    for (int second = 0; second < LEASE.toSeconds(); second++) {
      sweeper.run();
      assertThat(queue.job(id).state()).isEqualTo(JobState.RUNNING);
      clock.updateAndGet(now -> now.plusSeconds(1));
    }
    sweeper.run();
    assertThat(queue.job(id).state()).isEqualTo(JobState.QUEUED);
  }

  @Test
  void handingBackCostsNothingAndTheThirdCrashFails() {
    UUID id = queue.submit();
    for (int crashes = 0; crashes < SupervisedSolve.MOST_CRASHES; crashes++) {
      queue.requeues.handBack(queue.claim().lease(), "shut down");
      queue.requeues.handBack(queue.claim().lease(), "shut down");
      assertThat(queue.job(id).state()).isEqualTo(JobState.QUEUED);
      queue.requeues.crashed(queue.claim().lease(), "SIGSEGV", null);
    }

    assertThat(queue.job(id).state()).isEqualTo(JobState.FAILED);
    assertThat(queue.job(id).error()).contains("3 times", "SIGSEGV");
  }

  @Test
  void aJobThatWasNotSentIsInTheOutboxUntilItIs() {
    UUID id = queue.submit();
    DATABASE
        .jdbi()
        .useHandle(
            handle -> handle.execute("update jobs set created_at = '2000-01-01' where id = ?", id));
    Outbox outbox = new Outbox(DATABASE);
    assertThat(outbox.unsent(1)).containsExactly(new Outbox.Unsent(id, queue.pool));
    outbox.markSent(List.of(id));
    assertThat(outbox.unsent(1)).noneMatch(unsent -> unsent.job().equals(id));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSolveTakesItsJobBackAndStoresEachEventOnce(boolean storedButUnanswered) {
    UUID id = queue.submit();
    Claim claim = queue.claim();
    Tenure tenure = new Tenure(queue.writes, claim.lease());
    ProgressUpdate update = QueueFixture.progress(claim, 5, null);
    if (storedButUnanswered) {
      tenure.write(update);
    }
    for (int losses = 0; losses < 2; losses++) {
      queue.expireLeases();
      assertThat(tenure.write(update)).isEqualTo(ProgressWrites.Verdict.GO_ON);
    }

    assertThat(queue.job(id).attempts()).hasSize(3);
    assertThat(String.join(" ", queue.eventTypes(id)))
        .isEqualTo(
            storedButUnanswered
                ? "queued started bound requeued started requeued started"
                : "queued started requeued started bound requeued started");
  }

  @Test
  void aJobThatWasClaimedOrCanceledSinceIsNotTakenBack() {
    UUID id = queue.submit();
    Claim first = queue.claim();
    queue.expireLeases();
    Claim second = queue.claim();
    queue.expireLeases();

    assertThat(new Tenure(queue.writes, first.lease()).write(QueueFixture.progress(first, 5, null)))
        .isEqualTo(ProgressWrites.Verdict.LEASE_LOST);
    queue.jobs.cancel("a", id);
    assertThat(
            new Tenure(queue.writes, second.lease()).write(QueueFixture.progress(second, 5, null)))
        .isEqualTo(ProgressWrites.Verdict.LEASE_LOST);
  }
}
