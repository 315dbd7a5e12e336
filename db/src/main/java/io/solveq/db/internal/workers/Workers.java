package io.solveq.db.internal.workers;

import com.fasterxml.jackson.core.type.TypeReference;
import io.solveq.common.PoolInfo;
import io.solveq.common.WorkerInfo;
import io.solveq.common.internal.Json;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.ResultRows;
import io.solveq.db.internal.models.TrustedJars;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Which workers are alive, and how busy each pool is. */
public record Workers(Database database) {
  /** How often a worker says that it is alive. */
  public static final Duration HEARTBEAT = Duration.ofSeconds(3);

  /** For a row of workers called {@code w}. */
  public static final String IS_LIVE = " w.seen_at > now() - interval '10 seconds' ";

  private static final TypeReference<Map<String, String>> MODELS = new TypeReference<>() {};

  public record Presence(
      String id,
      String pool,
      int slots,
      int threads,
      int memoryMb,
      Map<String, String> models,
      List<String> abilities) {}

  /** {@code trustedJars} is null if it loads any that is stored. */
  public void announce(Presence worker, boolean draining, @Nullable List<String> trustedJars) {
    database.execute(
        """
        insert into workers (id, pool, slots, threads, memory_mb, models, abilities, draining, level, trusted_jars)
        values (?, ?, ?, ?, ?, ?::json, ?, ?, ?, ?::text[])
        on conflict (id) do update set seen_at = now(), draining = workers.draining or excluded.draining,
          trusted_jars = excluded.trusted_jars
        """,
        worker.id(),
        worker.pool(),
        worker.slots(),
        worker.threads(),
        worker.memoryMb(),
        Json.write(worker.models()),
        worker.abilities().toArray(String[]::new),
        draining,
        WorkerLevel.CURRENT,
        ResultRows.array(trustedJars));
  }

  public void leave(String id) {
    database.execute("delete from workers where id = ?", id);
  }

  public void forgetTheDead() {
    database.execute("delete from workers where seen_at < now() - interval '10 minutes'");
  }

  /** Workers serve every tenant, but each tenant sees only its own jobs on them. */
  public List<WorkerInfo> live(String tenant) {
    return database.list(
        (row, context) -> read(row),
        """
        select w.*, count(j.id) as busy, coalesce(array_agg(j.id) filter (where j.tenant = ?), '{}') as jobs,
          w.models::jsonb || coalesce((
            select jsonb_object_agg(m.name, v.version) from models m join model_versions v on v.digest = m.current_digest
            where w.level > 1 and not m.retired and m.owner in ('*', ?) and %s), '{}') as all_models
        from workers w left join jobs j on j.state = 'running' and j.worker = w.id
        where
        """
                .formatted(TrustedJars.allow("v", "w.trusted_jars"))
            + IS_LIVE
            + "group by w.id order by w.id",
        tenant,
        tenant);
  }

  /** One tenant's load on each pool, or with null that of all tenants. */
  public List<PoolInfo> pools(@Nullable String tenant) {
    return database.list(
        PoolInfo.class,
        """
        select pool as name, sum(queued) as queued, sum(running) as running, sum(workers) as workers,
          sum(slots) as slots, min(oldest) as oldest_queued_at
        from (
          select pool, count(*) as queued, 0 as running, 0 as workers, 0 as slots, min(created_at) as oldest
          from jobs where state = 'queued' and tenant = coalesce(?, tenant) group by pool
          union all
          select pool, 0, count(*), 0, 0, null from jobs
          where state = 'running' and tenant = coalesce(?, tenant) group by pool
          union all
          select pool, 0, 0, 1, slots, null from workers w where
        """
            + IS_LIVE
            + ") parts group by pool order by pool",
        tenant,
        tenant);
  }

  private static WorkerInfo read(ResultSet row) throws SQLException {
    return new WorkerInfo(
        row.getString("id"),
        row.getString("pool"),
        row.getInt("slots"),
        row.getInt("busy"),
        row.getInt("threads"),
        row.getInt("memory_mb"),
        row.getBoolean("draining"),
        new TreeMap<>(ResultRows.json(row, "all_models", MODELS)),
        List.of((UUID[]) row.getArray("jobs").getArray()),
        ResultRows.instant(row, "started_at"),
        ResultRows.instant(row, "seen_at"));
  }
}
