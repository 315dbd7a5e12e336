package io.solveq.bus.internal;

import java.util.UUID;

/** The names of our topics and groups. No record on them is needed for a job to finish. */
public final class Topics {
  public static final String CONTROL = "solveq.control";
  public static final String EVENTS = "solveq.events";

  private Topics() {}

  public static String jobs(String pool) {
    return "solveq.jobs." + pool;
  }

  public static String group(String pool) {
    return "solveq.workers." + pool;
  }

  /** On a pool's topic: this job waits. On the control topic: stop this job. */
  public record JobNamed(UUID jobId) {}

  /** On the events topic: Postgres now has this job's events up to {@code lastEvent}. */
  public record News(UUID jobId, long lastEvent, boolean ended) {}
}
