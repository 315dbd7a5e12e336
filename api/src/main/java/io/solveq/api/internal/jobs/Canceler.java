package io.solveq.api.internal.jobs;

import io.solveq.bus.internal.Bus;
import io.solveq.bus.internal.Topics;
import io.solveq.common.Job;
import io.solveq.db.internal.jobs.Jobs;
import io.solveq.db.internal.jobs.StoredJob;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/** Cancels a job. The flag on its row decides, and Kafka only brings the news sooner. */
@Singleton
public record Canceler(Jobs jobs, Bus bus, Relay relay) {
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
