package io.solveq.db.internal.results;

import io.solveq.db.internal.connection.Database;
import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** A job's build log and solver log, over all its attempts. */
public record Logs(Database database) {
  public String read(UUID job) {
    String select =
        "select coalesce(string_agg(content, '' order by attempt, part), '') from logs where job_id = ?";
    return new String(database.one(byte[].class, select, job), StandardCharsets.UTF_8);
  }
}
