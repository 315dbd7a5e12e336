package io.solveq.db.internal.queue;

import static io.solveq.db.internal.queue.QueueFixture.progress;
import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Event;
import io.solveq.common.Job;
import io.solveq.common.Proof;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.TestPostgres;
import io.solveq.db.internal.results.Events;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What one attempt leaves to the next. */
class ResumptionTest {
  @AutoClose private static final Database DATABASE = TestPostgres.migrated(8);

  private final QueueFixture queue = new QueueFixture(DATABASE);
  private final UUID id = queue.submit();

  @Test
  void everySolverThatCrashedIsNamedToLaterAttempts() {
    queue.requeues.crashed(queue.claim().lease(), "SIGSEGV", "highs");
    queue.requeues.handBack(queue.claim().lease(), "shut down");
    queue.requeues.crashed(queue.claim().lease(), "SIGABRT", "scip");

    assertThat(queue.claim().crashedSolvers()).containsExactly("highs", "scip");
  }

  @Test
  void aBoundThatNoAttemptGotToCheckIsClaimed() {
    Claim claim = queue.claim();
    queue.writes.write(claim.lease(), progress(claim, 5, null));
    assertThat(queue.job(id).proofDetail()).contains("has not ended");
    queue.expireLeases();
    queue.jobs.cancel("a", id);

    assertThat(queue.job(id).proof()).isEqualTo(Proof.CLAIMED);
    assertThat(queue.job(id).proofDetail()).contains("canceled");
  }

  @Test
  void aWithdrawnBoundIsNotHandedOn() {
    Claim claim = queue.claim();
    queue.writes.write(claim.lease(), progress(claim, 5, null));
    JobProgress without =
        new JobProgress(4, List.of(), null, null, null, null, 0, "highs", "1", null, null, 2, null);
    ProgressUpdate.Step step =
        new ProgressUpdate.Step(4, "bound_withdrawn", 2, 1, null, null, "x\0 beats it", null, null);
    queue.writes.write(
        claim.lease(), new ProgressUpdate(without, List.of(step), List.of(), 1, "", null));
    queue.expireLeases();

    assertThat(queue.claim().progress().bound()).isNull();
    assertThat(queue.job(id)).extracting(Job::proof, Job::proofDetail).containsOnlyNulls();
    assertThat(new Events(DATABASE).after(id, 3, 1).get(0))
        .extracting(Event::type, Event::detail)
        .containsExactly("bound_withdrawn", "x\uFFFD beats it");
  }
}
