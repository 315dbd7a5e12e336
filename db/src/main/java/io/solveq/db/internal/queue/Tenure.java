package io.solveq.db.internal.queue;

import java.util.Optional;

/**
 * One solve's hold on its job. It outlasts a lost lease if nobody else has claimed the job. Not
 * thread-safe.
 */
public final class Tenure {
  /** Each loss adds two that the solve knows nothing of: requeued, and started. */
  private static final int EVENTS_OF_A_LOSS = 2;

  private final ProgressWrites writes;
  private Lease lease;
  private long shift;
  private long storedBeforeLoss;

  public Tenure(ProgressWrites writes, Lease lease) {
    this.writes = writes;
    this.lease = lease;
  }

  public Lease lease() {
    return lease;
  }

  /** The stored number of an event that the solve has numbered. */
  public long numberOf(long event) {
    return event + shift;
  }

  /** It may be repeated after an outage. */
  public ProgressWrites.Verdict write(ProgressUpdate update) {
    ProgressWrites.Verdict verdict =
        writes.write(lease, update.renumbered(shift, storedBeforeLoss));
    Optional<Long> lastEvent =
        verdict == ProgressWrites.Verdict.LEASE_LOST
            ? new Claims(writes.database(), writes.lease()).takeBack(lease)
            : Optional.empty();
    if (lastEvent.isEmpty()) {
      return verdict;
    }
    lease = new Lease(lease.job(), lease.attempt() + 1);
    shift += EVENTS_OF_A_LOSS;
    storedBeforeLoss = lastEvent.get() - shift;
    return write(update);
  }
}
