package io.solveq.worker.internal.slots;

import static java.util.Objects.requireNonNull;

import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.jobs.SampleJob;
import io.solveq.db.internal.jobs.Submissions;
import io.solveq.db.internal.queue.Claim;
import io.solveq.db.internal.queue.Claims;
import io.solveq.db.internal.workers.Workers.Presence;
import io.solveq.worker.internal.WorkerSettings;
import java.util.List;
import java.util.function.Predicate;

/**
 * Stores, claims and runs a sample job in a transaction that is rolled back, so that the first real
 * jobs meet compiled code.
 */
public record JobRehearsal(Database database, WorkerSettings settings, Presence presence) {
  /** Returns what {@code run} does. */
  boolean play(int round, Predicate<Claim> run) {
    SampleJob sample = SampleJob.ofRound(round);
    String version = requireNonNull(presence.models().get(sample.model()));
    Claims.Offer offer =
        new Claims.Offer(
            settings.id(),
            SampleJob.POOL,
            presence.abilities(),
            List.of(),
            settings.capacity(),
            settings.capacity(),
            settings.share());
    return database.rolledBack(
        () -> {
          new Submissions(database).store(sample.toJob(version));
          return run.test(
              requireNonNull(new Claims(database, settings.lease()).claim(offer).claim()));
        });
  }
}
