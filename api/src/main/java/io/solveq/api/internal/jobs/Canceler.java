package io.solveq.api.internal.jobs;

import io.solveq.api.internal.upkeep.Relay;
import io.solveq.bus.internal.Bus;
import io.solveq.bus.internal.Topics;
import io.solveq.common.Job;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.jobs.Jobs;
import io.solveq.db.internal.jobs.StoredJob;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/** Cancels a job. The flag on its row decides; the records only make it quick. */
@Singleton
public final class Canceler {
  private final Jobs jobs;
  private final Bus bus;
  private final Relay relay;

  Canceler(Database database, Bus bus, Relay relay) {
    this.jobs = new Jobs(database);
    this.bus = bus;
    this.relay = relay;
  }

  public Optional<Job> cancel(String tenant, UUID id) {
    Optional<StoredJob> canceled = jobs.cancel(tenant, id);
    canceled.ifPresent(
        stored -> {
          if (stored.job().state().hasEnded()) {
            relay.tell(new Topics.News(id, stored.lastEvent(), true));
          } else {
            bus.cancel(id);
          }
        });
    return canceled.map(StoredJob::job);
  }
}
