package io.solveq.db.internal.queue;

import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes jobs back from workers that have stopped renewing. After any break in its own contact with
 * Postgres it waits a whole lease first, since the workers could not renew during that break
 * either.
 */
public final class Sweeper {
  private static final Logger LOG = LoggerFactory.getLogger(Sweeper.class);

  private final Supplier<Instant> clock;
  private final Requeues requeues;
  private final Duration lease;
  private final Consumer<Requeues.Released> released;
  private Instant lastContact = Instant.EPOCH;
  private Instant inContactSince = Instant.EPOCH;

  public Sweeper(
      Supplier<Instant> clock,
      Requeues requeues,
      Duration lease,
      Consumer<Requeues.Released> released) {
    this.clock = clock;
    this.requeues = requeues;
    this.lease = lease;
    this.released = released;
  }

  public void run() {
    Instant now = clock.get();
    if (now.isAfter(lastContact.plus(lease.dividedBy(2)))) {
      inContactSince = now;
    }
    lastContact = now;
    if (now.isBefore(inContactSince.plus(lease))) {
      return;
    }
    // Leases are compared with the time read above, in case an outage begins right here.
    for (Requeues.Released job : requeues.expireLeases(now)) {
      LOG.warn("Job {} lost its worker", job.job());
      released.accept(job);
    }
  }
}
