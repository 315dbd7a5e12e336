package io.solveq.db.internal.models;

import io.solveq.common.internal.versions.FirstRelease;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.ResultRows;
import io.solveq.db.internal.workers.WorkerLevel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The jobs that release 0.1.0 accepted for a plugin. They name a version, but no build of it. */
public record OldPluginJobs(Database database) {
  private static final String ADOPT =
      """
      update jobs j set model_digest = v.digest, asked_threads = %s, wanted_threads = %s, worker_level = %s
      from (select distinct on (name, version) name, version, digest
            from model_versions v join models using (owner, name)
            where owner = '*' and %s
            order by name, version, %s) v
      where j.predates_versions and j.model_digest is null and j.model = v.name and j.model_version = v.version
        and j.state = 'queued' and j.pool = :pool
      """
          .formatted(
              WorkerLevel.askedThreads("j"),
              WorkerLevel.TOO_MANY_THREADS,
              WorkerLevel.CURRENT,
              TrustedJars.allow("v", ":trusted::text[]"),
              ModelVersions.CURRENT_LAST_FIRST);

  /** SQL: whether a row of jobs is one. If so, no bundled model of its name may run it. */
  public static String includes(String job) {
    return "(%1$s.predates_versions and %1$s.model_digest is null and %1$s.model not in ('%2$s'))"
        .formatted(job, String.join("', '", FirstRelease.MODELS));
  }

  /**
   * Gives each that is queued a published build of its version, and from then on keeps it from
   * older workers, whose folder may hold another.
   */
  public void adopt(String pool, @Nullable List<String> trustedJars) {
    database
        .jdbi()
        .useHandle(
            handle ->
                handle
                    .createUpdate(ADOPT)
                    .bind("pool", pool)
                    .bindByType("trusted", ResultRows.array(trustedJars), String[].class)
                    .execute());
  }
}
