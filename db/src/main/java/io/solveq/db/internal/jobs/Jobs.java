package io.solveq.db.internal.jobs;

import io.solveq.common.Explanation;
import io.solveq.common.internal.Json;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.instances.Instances;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Reads, cancels and deletes single jobs, always within a tenant. */
public record Jobs(Database database) {
  // A queued job ends here. A running one is only flagged: its worker or the sweeper ends it.
  private static final String CANCEL =
      """
      with j as (
        update jobs set
          cancel_requested = true,
          state       = case when state = 'queued' then 'canceled' else state end,
          termination = case when state = 'queued' then 'canceled' end,
          finished_at = case when state = 'queued' then clock_timestamp() end,
          last_event  = last_event + (state = 'queued')::int
        where id = ? and tenant = ? and state in ('queued', 'running')
        returning *
      ), finished as (
        insert into events (job_id, seq, type, attempt, solve_time, stage, objective, bound, state, termination)
        select id, last_event, 'finished', attempt, solve_time, stage, objective, bound, state, termination
        from j where state = 'canceled'
      )
      select
      """
          + JobRows.COLUMNS
          + " from j";

  public Optional<StoredJob> find(String tenant, UUID id) {
    return database.find(JobRows::read, JobRows.SELECT + "where id = ? and tenant = ?", id, tenant);
  }

  public Optional<StoredJob> cancel(String tenant, UUID id) {
    return database.find(JobRows::read, CANCEL, id, tenant).or(() -> find(tenant, id));
  }

  /** Removes a job if it has ended, and its instance if no other job uses that. */
  public void delete(String tenant, UUID id) {
    String delete =
        "delete from jobs where id = ? and tenant = ? and finished_at is not null returning instance_hash";
    database
        .find(String.class, delete, id, tenant)
        .ifPresent(hash -> new Instances(database).forget(tenant, hash));
  }

  public Optional<Explanation> explanation(UUID id) {
    String select = "select explanation from jobs where id = ? and explanation is not null";
    return database.find(String.class, select, id).map(json -> Json.read(json, Explanation.class));
  }

  /** How far each of these jobs has come. Deleted ones are left out. */
  public List<Position> positions(Collection<UUID> ids) {
    return database.list(
        Position.class,
        "select id, last_event, finished_at is not null as ended from jobs where id = any (?)",
        (Object) ids.toArray(UUID[]::new));
  }

  public record Position(UUID id, long lastEvent, boolean ended) {}
}
