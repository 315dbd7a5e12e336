package io.solveq.db.internal.access;

import io.solveq.db.internal.connection.Database;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The limits on each tenant. */
public final class Quotas {
  /** Stands for every tenant that has no quota of its own. */
  public static final String OTHERS = "*";

  private final Jdbi jdbi;

  public Quotas(Database database) {
    jdbi = database.jdbi();
  }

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
    return jdbi.withHandle(
        handle ->
            handle
                .select("select * from quotas order by tenant")
                .map(
                    (row, context) ->
                        new Quota(
                            row.getString("tenant"),
                            row.getObject("max_queued", Integer.class),
                            row.getObject("max_running", Integer.class),
                            row.getObject("max_time_limit", Double.class),
                            row.getObject("requests_per_second", Integer.class)))
                .list());
  }

  /** Replaces a tenant's quota. */
  public void set(Quota quota) {
    jdbi.useHandle(
        handle ->
            handle
                .createUpdate(
                    """
        insert into quotas values (:tenant, :maxQueued, :maxRunning, :maxTimeLimit, :requestsPerSecond)
        on conflict (tenant) do update set max_queued = excluded.max_queued, max_running = excluded.max_running,
          max_time_limit = excluded.max_time_limit, requests_per_second = excluded.requests_per_second
        """)
                .bindMethods(quota)
                .execute());
  }

  /** Counts no further than {@code enough}. */
  public int queued(String tenant, int enough) {
    return jdbi.withHandle(
        handle ->
            handle
                .select(
                    "select count(*) from (select from jobs where tenant = ? and state = 'queued' limit ?) q",
                    tenant,
                    enough)
                .mapTo(Integer.class)
                .one());
  }
}
