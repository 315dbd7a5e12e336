package io.solveq.db.internal.jobs;

import io.solveq.common.Explanation;
import io.solveq.common.internal.Json;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.instances.Instances;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;

/** Reads, cancels and deletes single jobs, always within a tenant. */
public final class Jobs {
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
        where id = :id and tenant = :tenant and state in ('queued', 'running')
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

  private final Jdbi jdbi;
  private final Instances instances;

  public Jobs(Database database) {
    jdbi = database.jdbi();
    instances = new Instances(database);
  }

  public Optional<StoredJob> find(String tenant, UUID id) {
    return jdbi.withHandle(
        handle ->
            handle
                .select(
                    "select " + JobRows.COLUMNS + " from jobs j where id = ? and tenant = ?",
                    id,
                    tenant)
                .map(JobRows::read)
                .findOne());
  }

  public Optional<StoredJob> cancel(String tenant, UUID id) {
    return jdbi.withHandle(
            handle ->
                handle
                    .createQuery(CANCEL)
                    .bind("id", id)
                    .bind("tenant", tenant)
                    .map(JobRows::read)
                    .findOne())
        .or(() -> find(tenant, id));
  }

  /** Removes a job if it has ended, and its instance if no other job uses that. */
  public void delete(String tenant, UUID id) {
    Optional<String> hash =
        jdbi.withHandle(
            handle ->
                handle
                    .select(
                        "delete from jobs where id = ? and tenant = ? and finished_at is not null returning instance_hash",
                        id,
                        tenant)
                    .mapTo(String.class)
                    .findOne());
    hash.ifPresent(freed -> instances.forget(tenant, freed));
  }

  public Optional<Explanation> explanation(UUID id) {
    return jdbi.withHandle(
            handle ->
                handle
                    .select(
                        "select explanation from jobs where id = ? and explanation is not null", id)
                    .mapTo(String.class)
                    .findOne())
        .map(json -> Json.read(json, Explanation.class));
  }

  /** How far each of these jobs has come. Deleted ones are left out. */
  public List<Position> positions(Collection<UUID> ids) {
    return jdbi.withHandle(
        handle ->
            handle
                .createQuery(
                    "select id, last_event, finished_at is not null as ended from jobs where id = any (:ids)")
                .bindArray("ids", UUID.class, ids)
                .map(
                    (row, context) ->
                        new Position(
                            row.getObject("id", UUID.class),
                            row.getLong("last_event"),
                            row.getBoolean("ended")))
                .list());
  }

  public record Position(UUID id, long lastEvent, boolean ended) {}
}
