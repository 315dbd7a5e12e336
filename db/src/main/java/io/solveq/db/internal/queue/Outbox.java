package io.solveq.db.internal.queue;

import io.solveq.db.internal.connection.Database;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;

/** Queued jobs whose record is not known to have reached Kafka. */
public final class Outbox {
  private final Jdbi jdbi;

  public Outbox(Database database) {
    jdbi = database.jdbi();
  }

  public record Unsent(UUID job, String pool) {}

  /** Leaves out the newest, whose first record is on its way or about to be noted. */
  public List<Unsent> unsent(int limit) {
    return jdbi.withHandle(
        handle ->
            handle
                .select(
                    """
        select id, pool from jobs
        where state = 'queued' and not published and created_at < now() - interval '5 seconds'
        order by created_at limit ?
        """,
                    limit)
                .map(
                    (row, context) ->
                        new Unsent(row.getObject("id", UUID.class), row.getString("pool")))
                .list());
  }

  /** Most jobs are claimed before this runs, and then need no write. */
  public void markSent(Collection<UUID> jobs) {
    jdbi.useHandle(
        handle ->
            handle
                .createUpdate(
                    """
        update jobs set published = true where id in (
          select id from jobs where id = any (:ids) and state = 'queued' and not published for update skip locked)
        """)
                .bindArray("ids", UUID.class, jobs)
                .execute());
  }
}
