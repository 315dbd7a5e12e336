package io.solveq.api.internal.jobs;

import io.solveq.api.internal.events.Signals;
import io.solveq.api.internal.pools.PoolGauges;
import io.solveq.bus.internal.Bus;
import io.solveq.bus.internal.Topics;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.queue.Outbox;
import io.solveq.db.internal.queue.Requeues;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Carries queued jobs to Kafka: at once, and again later if a crash or an outage left them unsent.
 */
@Singleton
public final class Relay {
  public static final Duration PAUSE = Duration.ofSeconds(2);
  private static final int BATCH = 1000;

  private final Set<UUID> sent = ConcurrentHashMap.newKeySet();
  private List<UUID> sentLastTime = List.of();
  private final Outbox outbox;
  private final Bus bus;
  private final Signals signals;

  Relay(Database database, Bus bus, Signals signals) {
    this.outbox = new Outbox(database);
    this.bus = bus;
    this.signals = signals;
  }

  /** Call after the job's commit. */
  public void offer(String pool, UUID job, @Nullable String traceParent) {
    bus.offer(pool, job, traceParent, () -> sent.add(job));
  }

  /** Tells this replica's readers at once, and the others' through Kafka. */
  public void tell(Topics.News news) {
    signals.deliver(news);
    bus.tell(news);
  }

  public void leaseLost(Requeues.Released job) {
    PoolGauges.lostLeases(job.pool()).increment();
    tell(new Topics.News(job.job(), job.lastEvent(), job.ended()));
    if (!job.ended()) {
      offer(job.pool(), job.job(), null);
    }
  }

  /** Marks a job as sent one round late: by then most jobs have started, and need no such write. */
  public void run() {
    List<UUID> confirmed = sentLastTime;
    sentLastTime = List.copyOf(sent);
    sentLastTime.forEach(sent::remove);
    if (!confirmed.isEmpty()) {
      outbox.markSent(confirmed);
    }
    if (bus.isReachable()) {
      Set<UUID> known = Set.copyOf(sentLastTime);
      outbox.unsent(BATCH).stream()
          .filter(job -> !known.contains(job.job()))
          .forEach(job -> offer(job.pool(), job.job(), null));
    }
  }
}
