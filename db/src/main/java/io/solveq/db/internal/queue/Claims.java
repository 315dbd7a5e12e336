package io.solveq.db.internal.queue;

import com.fasterxml.jackson.core.type.TypeReference;
import io.solveq.common.Job;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.common.internal.pipe.StageResult;
import io.solveq.db.internal.access.Quotas;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.ResultRows;
import io.solveq.db.internal.connection.SqlFailures;
import io.solveq.db.internal.jobs.JobRows;
import io.solveq.db.internal.jobs.NewJob;
import io.solveq.db.internal.jobs.StoredJob;
import io.solveq.db.internal.workers.WorkerLevel;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Claims the next job that a worker can run, by fair share and priority, in one statement. */
public record Claims(Database database, Duration lease) {
  private static final String CLAIM =
      """
      with recursive waiting(tenant) as (
        -- One probe per tenant, however many jobs each has queued. Only the queue's index has this order.
        (select tenant from jobs where state = 'queued' and pool = :pool order by tenant, priority desc limit 1)
        union all
        select (select tenant from jobs where state = 'queued' and pool = :pool and tenant > w.tenant
                order by tenant, priority desc limit 1)
        from waiting w where w.tenant is not null
      ), turns as materialized (
        -- Fair share: who runs least, then who was served longest ago.
        select tenant, seat from waiting w,
          lateral (select %s as most offset 0) quota,
          lateral (select min(s) as seat from generate_series(1, most) s
                   where not exists (select from jobs r where r.state = 'running' and r.tenant = w.tenant and r.seat = s)) free
        where tenant is not null
          and (most is null or most > (select count(*) from jobs r where r.state = 'running' and r.tenant = w.tenant))
        order by (select count(*) from jobs r where r.state = 'running' and r.tenant = w.tenant and r.pool = :pool),
                 (select max(started_at) from jobs s where s.pool = :pool and s.tenant = w.tenant) nulls first
      ), top as (
        -- The limit stops at the first tenant with a job, so only that job is locked.
        select c.*, t.seat from turns t, lateral (
          select q.id, n.threads, n.memory_mb, n.threads <= :freeThreads and n.memory_mb <= :freeMemory as fits
          from jobs q, lateral (select coalesce(%s, :shareThreads) as threads,
                                       coalesce(q.wanted_memory_mb, :shareMemory) as memory_mb) n
          where q.state = 'queued' and q.pool = :pool and q.tenant = t.tenant and q.worker_level <= %s
            and %s
            and n.threads <= :allThreads and n.memory_mb <= :allMemory
            and (n.threads <= :freeThreads and n.memory_mb <= :freeMemory
                 or q.held_by is null or q.held_by = :worker or q.held_until < now())
          order by q.priority desc, q.created_at
          limit 1 for update of q skip locked
        ) c limit 1
      ), held as (
        -- A job that does not fit yet makes one worker save its cores, and the others pass it by.
        update jobs set held_by = :worker, held_until = now() + make_interval(secs => :lease)
        where id = (select id from top where not fits)
      ), j as (
        update jobs set
          state = 'running', attempt = attempt + 1, worker = :worker, held_by = null, seat = top.seat,
          lease_until = clock_timestamp() + make_interval(secs => :lease),
          threads = top.threads, memory_mb = top.memory_mb, last_event = last_event + 1,
          started_at = coalesce(started_at, clock_timestamp()),
          attempts = attempts || jsonb_build_object('number', attempt + 1, 'worker', :worker::text, 'started_at', clock_timestamp())
        from top where jobs.id = (select id from top where fits)
        returning jobs.*
      ), started as (
        insert into events (job_id, seq, type, attempt, solve_time, stage, objective, bound)
        select id, last_event, 'started', attempt, solve_time, stage, objective, bound from j
      )
      select top.fits, j.attempt, j.stages_done, j.start_values, j.start_is_partial, j.trace_parent, j.crashed_solvers,
        (select content from instances i where i.tenant = j.tenant and i.hash = j.instance_hash) as packed,
        (select (s.plan ->> 'shares')::boolean from studies s where s.id = j.study_id) as shares,
      """
              .formatted(
                  Quotas.maxRunning("w.tenant"),
                  WorkerLevel.askedThreads("q"),
                  WorkerLevel.CURRENT,
                  WorkerLevel.canRun(
                      "q", Integer.toString(WorkerLevel.CURRENT), ":abilities", ":trusted::text[]"))
          + JobRows.COLUMNS_ONCE_STARTED
          + " from top left join j on true";

  /** A tenant whose quota is used up has no free seat. */
  private static final String TAKE_BACK =
      """
      with free as (
        select free.seat from jobs w,
          lateral (select %s as most offset 0) quota,
          lateral (select min(s) as seat from generate_series(1, most) s
                   where not exists (select from jobs r where r.state = 'running' and r.tenant = w.tenant and r.seat = s)) free
        where w.id = :id
          and (most is null or most > (select count(*) from jobs r where r.state = 'running' and r.tenant = w.tenant))
      ), j as (
        update jobs set
          state = 'running', attempt = attempt + 1, worker = attempts -> -1 ->> 'worker', held_by = null, seat = free.seat,
          lease_until = clock_timestamp() + make_interval(secs => :lease), last_event = last_event + 1,
          attempts = attempts || jsonb_build_object('number', attempt + 1, 'worker', attempts -> -1 ->> 'worker', 'started_at', clock_timestamp())
        from free where id = :id and state = 'queued' and attempt = :attempt
        returning jobs.*
      )
      insert into events (job_id, seq, type, attempt, solve_time, stage, objective, bound)
      select id, last_event, 'started', attempt, solve_time, stage, objective, bound from j
      returning seq
      """
          .formatted(Quotas.maxRunning("w.tenant"));

  private static final TypeReference<List<StageResult>> STAGES = new TypeReference<>() {};

  public record Capacity(int threads, int memoryMb) {}

  /** A worker's offer: all that it has, what is free, and what a job gets if it does not ask. */
  public record Offer(
      String worker,
      String pool,
      List<String> abilities,
      @Nullable List<String> trustedJars,
      Capacity all,
      Capacity free,
      Capacity share) {}

  /** With no claim, {@code holding} says that a job waits for more of this worker to be free. */
  public record Outcome(@Nullable Claim claim, boolean holding) {}

  /** How a worker says that it can run a bundled variant. */
  public static String ability(String model, String variant, String version) {
    return model + "/" + variant + "@" + version;
  }

  public Outcome claim(Offer offer) {
    while (true) {
      try {
        return tryClaim(offer);
      } catch (RuntimeException e) {
        // Another claim took the same seat of the tenant's quota. The next try sees that.
        if (!SqlFailures.isDuplicate(e)) {
          throw e;
        }
      }
    }
  }

  /**
   * Claims a job whose lease was lost, under the next attempt number, unless it has ended or has
   * been claimed since. Returns its last event, which follows the one that requeued it.
   */
  public Optional<Long> takeBack(Lease lost) {
    try {
      return database.query(
          TAKE_BACK,
          query ->
              query
                  .bind("id", lost.job())
                  .bind("attempt", lost.attempt())
                  .bind("lease", lease.toMillis() / 1000.0)
                  .mapTo(Long.class)
                  .findOne());
    } catch (RuntimeException e) {
      if (SqlFailures.isDuplicate(e)) {
        return Optional.empty();
      }
      throw e;
    }
  }

  private Outcome tryClaim(Offer offer) {
    return database.query(
        CLAIM,
        query ->
            query
                .bind("worker", offer.worker())
                .bind("pool", offer.pool())
                .bindArray("abilities", String.class, offer.abilities())
                .bindByType("trusted", ResultRows.array(offer.trustedJars()), String[].class)
                .bind("allThreads", offer.all().threads())
                .bind("allMemory", offer.all().memoryMb())
                .bind("freeThreads", offer.free().threads())
                .bind("freeMemory", offer.free().memoryMb())
                .bind("shareThreads", offer.share().threads())
                .bind("shareMemory", offer.share().memoryMb())
                .bind("lease", lease.toMillis() / 1000.0)
                .map(
                    (row, context) ->
                        row.getBoolean("fits")
                            ? new Outcome(read(row, JobRows.read(row, context)), false)
                            : new Outcome(null, true))
                .findOne()
                .orElse(new Outcome(null, false)));
  }

  private static Claim read(ResultSet row, StoredJob stored) throws SQLException {
    Job job = stored.job();
    byte[] start = row.getBytes("start_values");
    return new Claim(
        new Lease(job.id(), row.getInt("attempt")),
        job,
        stored.instance(),
        row.getBytes("packed"),
        new JobProgress(
            stored.lastEvent(),
            ResultRows.json(row, "stages_done", STAGES),
            job.objectiveName(),
            job.sense(),
            job.objective(),
            job.bound(),
            job.solutionCount(),
            job.solver(),
            job.solverVersion(),
            job.foundBy(),
            job.boundBy(),
            job.solveTime(),
            stored.fingerprint()),
        start == null
            ? null
            : new NewJob.Start(
                ResultRows.unpack(start, NamedValues.class), row.getBoolean("start_is_partial")),
        ResultRows.texts(row, "crashed_solvers"),
        row.getString("trace_parent"),
        stored.requestedOptions().threads() == null,
        row.getBoolean("shares"));
  }
}
