package io.solveq.db.internal.access;

import io.solveq.db.internal.connection.Database;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The limits on each tenant. */
public record Quotas(Database database) {
  /** Stands for every tenant that has no quota of its own. */
  public static final String OTHERS = "*";

  /** Null is no limit. */
  public record Quota(
      String tenant,
      @Nullable Integer maxQueued,
      @Nullable Integer maxRunning,
      @Nullable Double maxTimeLimit,
      @Nullable Integer requestsPerSecond) {}

  /** A tenant's limit on running jobs, as SQL. */
  public static String maxRunning(String tenant) {
    return "(select max_running from quotas o where o.tenant in ("
        + tenant
        + ", '*') order by o.tenant = '*' limit 1)";
  }

  public List<Quota> all() {
    return database.list(Quota.class, "select * from quotas order by tenant");
  }

  /** Replaces a tenant's quota. */
  public void set(Quota quota) {
    database.execute(
        """
        insert into quotas values (?, ?, ?, ?, ?)
        on conflict (tenant) do update set max_queued = excluded.max_queued, max_running = excluded.max_running,
          max_time_limit = excluded.max_time_limit, requests_per_second = excluded.requests_per_second
        """,
        quota.tenant(),
        quota.maxQueued(),
        quota.maxRunning(),
        quota.maxTimeLimit(),
        quota.requestsPerSecond());
  }

  /** Counts no further than {@code enough}. */
  public int queued(String tenant, int enough) {
    return database.one(
        Integer.class,
        "select count(*) from (select from jobs where tenant = ? and state = 'queued' limit ?) q",
        tenant,
        enough);
  }
}
