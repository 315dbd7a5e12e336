package io.solveq.db.internal.queue;

import io.solveq.common.internal.attempts.SupervisedSolve;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.ResultRows;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Ends attempts that did not finish. The job is queued again, unless canceled or out of tries. */
public record Requeues(Database database) {
  /** More lenient than crashes: a vanished machine is rarely the job's fault. */
  private static final int MAX_LOST_LEASES = 10;

  private static final String REQUEUE =
      """
      with ending as (
        select id, case
          when cancel_requested then 'canceled'
          when :outcome = 'crashed' and crashes + 1 >= :limit then 'failed'
          when :outcome = 'lease_lost' and lost_leases + 1 >= :limit then 'failed'
          else 'queued' end as next
        from jobs where state = 'running' and %s
      ), j as (
        update jobs set
          state = next, published = false, worker = null, lease_until = null, last_event = last_event + 1,
          crashes = crashes + (:outcome = 'crashed')::int,
          crashed_solvers = crashed_solvers || array_remove(array[:solver::text], null),
          lost_leases = lost_leases + (:outcome = 'lease_lost')::int,
          termination = case next when 'canceled' then 'canceled' when 'failed' then 'error' end,
          error = case when next = 'failed' then :error end,
          finished_at = case when next <> 'queued' then clock_timestamp() end,
          attempts = %s
        from ending where jobs.id = ending.id
        returning jobs.*
      ), told as (
        insert into events (job_id, seq, type, attempt, solve_time, stage, objective, bound, state, termination, detail)
        select id, last_event, case when state = 'queued' then 'requeued' else 'finished' end, attempt, solve_time,
          stage, objective, bound, nullif(state, 'queued'), termination, coalesce(error, :detail)
        from j
      )
      select id as job, pool, last_event, state <> 'queued' as ended from j
      """;

  private static final String OWN =
      REQUEUE.formatted("id = :id and attempt = :attempt for update", ProgressWrites.END_ATTEMPT);

  // A locked row is being written, so its worker lives. Skipping it also keeps sweepers apart.
  private static final String EXPIRED =
      REQUEUE.formatted(
          "lease_until < :before limit 500 for update skip locked", ProgressWrites.END_ATTEMPT);

  public record Released(UUID job, String pool, long lastEvent, boolean ended) {}

  /** {@code solver} is the back end that was at work when the process died, if one was. */
  public List<Released> crashed(Lease lease, String how, @Nullable String solver) {
    return run(
        OWN,
        attemptOf(lease),
        "crashed",
        how,
        solver,
        SupervisedSolve.MOST_CRASHES,
        SupervisedSolve.tooManyCrashes(how));
  }

  /** Queues the job again, and counts toward none of its limits on attempts. */
  public List<Released> handBack(Lease lease, String why) {
    return run(OWN, attemptOf(lease), "handed_back", why, null, Integer.MAX_VALUE, "");
  }

  public List<Released> expireLeases(Instant before) {
    return run(
        EXPIRED,
        Map.of("before", before.atOffset(ZoneOffset.UTC)),
        "lease_lost",
        "The worker stopped renewing its lease.",
        null,
        MAX_LOST_LEASES,
        MAX_LOST_LEASES
            + " workers vanished while running this job. If it takes them down, lower its memory_limit_mb.");
  }

  private static Map<String, ?> attemptOf(Lease lease) {
    return Map.of("id", lease.job(), "attempt", lease.attempt());
  }

  private List<Released> run(
      String sql,
      Map<String, ?> which,
      String outcome,
      String detail,
      @Nullable String solver,
      int limit,
      String error) {
    return database.query(
        sql,
        query ->
            query
                .bindMap(which)
                .bind("outcome", outcome)
                .bind("detail", ResultRows.text(detail))
                .bind("solver", solver)
                .bind("limit", limit)
                .bind("error", ResultRows.text(error))
                .mapTo(Released.class)
                .list());
  }
}
