package io.solveq.db.internal.results;

import io.solveq.db.internal.connection.Database;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;

/** A job's build log and solver log, over all its attempts. */
public final class Logs {
  private final Jdbi jdbi;

  public Logs(Database database) {
    jdbi = database.jdbi();
  }

  public String read(UUID job) {
    byte[] log =
        jdbi.withHandle(
            handle ->
                handle
                    .select(
                        "select coalesce(string_agg(content, '' order by attempt, part), '') from logs where job_id = ?",
                        job)
                    .mapTo(byte[].class)
                    .one());
    return new String(log, StandardCharsets.UTF_8);
  }
}
