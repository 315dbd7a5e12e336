package io.solveq.db.internal.models;

import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.SqlFailures;
import java.time.Duration;

/** Removes the versions that nothing uses, and then the files that no version needs. */
public record UnusedVersions(Database database) {
  private static final String DELETE =
      """
      delete from model_versions where digest in (
        select digest from model_versions v
        where coalesce(left_at, published_at) < now() - make_interval(secs => ?)
          and not exists (select from models where current_digest = v.digest)
          and not exists (select from jobs where model_digest = v.digest)
          and not exists (select from jobs j where j.predates_versions and j.model_digest is null
                                               and j.model = v.name and j.model_version = v.version)
          and not exists (select from studies s where s.finished_at is null and s.model = v.name)
        for update skip locked)
      """;

  /** Only those that have been out of use for so long go. */
  public void removeOlderThan(Duration age) {
    try {
      Publications.locked(
          database,
          transaction ->
              transaction.execute(DELETE, age.toSeconds()) == 0
                  ? 0
                  : transaction.execute(
                      """
                      with texts as (
                        delete from model_texts where (owner, hash) not in (select owner, unnest(file_hashes) from model_versions))
                      delete from jar_parts where hash not in (select unnest(file_hashes) from model_versions where owner = '*')
                      """));
    } catch (RuntimeException e) {
      // A job that was submitted meanwhile uses one of them. The next run leaves that one.
      if (!SqlFailures.isBrokenReference(e)) {
        throw e;
      }
    }
  }
}
