package io.solveq.db.internal.queue;

import io.solveq.db.internal.connection.Database;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** Queued jobs whose record is not known to have reached Kafka. */
public record Outbox(Database database) {
  public record Unsent(UUID job, String pool) {}

  /** Leaves out the newest jobs, whose first record is on its way or about to be marked as sent. */
  public List<Unsent> unsent(int limit) {
    return database.list(
        Unsent.class,
        """
        select id as job, pool from jobs
        where state = 'queued' and not published and created_at < now() - interval '5 seconds'
        order by created_at limit ?
        """,
        limit);
  }

  /** Most jobs are claimed before this runs, and then need no write. */
  public void markSent(Collection<UUID> jobs) {
    database.execute(
        """
        update jobs set published = true where id in (
          select id from jobs where id = any (?) and state = 'queued' and not published for update skip locked)
        """,
        (Object) jobs.toArray(UUID[]::new));
  }
}
