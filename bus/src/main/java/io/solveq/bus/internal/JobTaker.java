package io.solveq.bus.internal;

import java.time.Duration;

/** The worker's side of a pool's share group. */
public interface JobTaker {
  /** Waits up to {@code patience} for room to run a job, and says whether there is. */
  boolean awaitRoom(Duration patience);

  /** Acts on one record. Returns false if another worker should get it. */
  boolean take();
}
