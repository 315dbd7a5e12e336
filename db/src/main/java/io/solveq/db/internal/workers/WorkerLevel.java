package io.solveq.db.internal.workers;

import io.solveq.db.internal.models.OldPluginJobs;
import io.solveq.db.internal.models.TrustedJars;

/**
 * Keeps a job from workers of an earlier release, which would ignore part of what it asks. A job
 * has the level of the API that accepted it, and a worker claims only jobs of its own level or
 * below.
 */
public final class WorkerLevel {
  /**
   * Raise it in a release whose workers honour a new option, solver or promise. Release 0.1.0 is
   * level 1, and 0.2.0 is level 2.
   */
  public static final int CURRENT = 2;

  /**
   * The {@code wanted_threads} of every job above level 1. Workers of level 1 know nothing of
   * levels, but they pass by a job that wants more threads than they have, and none has this many.
   */
  public static final int TOO_MANY_THREADS = Integer.MAX_VALUE;

  private WorkerLevel() {}

  /** SQL for the threads that this row of jobs really asks for, or null. */
  public static String askedThreads(String job) {
    return "(case when %1$s.worker_level = 1 then %1$s.wanted_threads else %1$s.asked_threads end)"
        .formatted(job);
  }

  /**
   * SQL: whether a worker with this level, these abilities and these jars can load a job's model.
   */
  public static String canRun(String job, String level, String abilities, String trustedJars) {
    return """
        (case when %1$s.model_digest is not null then %2$s
              when %3$s > 1 and %4$s then false
              else (%1$s.model || '/' || %1$s.variant || '@' || %1$s.model_version) = any (%5$s) end)
        """
        .formatted(
            job,
            TrustedJars.allowJob(job, trustedJars),
            level,
            OldPluginJobs.includes(job),
            abilities);
  }
}
