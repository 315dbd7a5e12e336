package io.solveq.bus.internal;

import java.time.Duration;

/** The worker's side of a pool's share group. */
public interface JobTaker {
  /** Waits up to {@code patience} for room to run a job, and says whether there is. */
  boolean awaitRoom(Duration patience);

  /** Claims up to so many jobs. Returns false if it ran out of room while more may wait. */
  boolean take(int jobs);
}
