package io.solveq.db.internal.webhooks;

import io.solveq.common.Delivery;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.ResultRows;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The table that webhooks are sent from, so that a restart loses none. */
public record Webhooks(Database database) {
  // Taking one also schedules a retry, so that another replica sends it if this one dies.
  private static final String TAKE_DUE =
      """
      with due as (
        select w.id, coalesce(j.state, s.state) as state, coalesce(j.finished_at, s.finished_at) as finished_at
        from webhooks w left join jobs j on j.id = w.job_id left join studies s on s.id = w.study_id
        where w.next_at <= now() and coalesce(j.finished_at, s.finished_at) is not null
        order by w.next_at limit ? for update of w skip locked
      )
      update webhooks w set tries = tries + 1, next_at = now() + interval '15 seconds'
      from due where w.id = due.id
      returning w.*, w.job_id is not null as is_job, w.tries as number, due.state, due.finished_at
      """;

  /** {@code id} is that of the job or the study. */
  public record Due(
      UUID id,
      boolean isJob,
      String tenant,
      String url,
      int number,
      String state,
      Instant finishedAt) {}

  /** A job's webhook is stored by the statement that stores the job. */
  public static void registerForStudy(Handle transaction, String tenant, UUID study, String url) {
    transaction.execute(
        "insert into webhooks (id, study_id, tenant, url) values (?, ?, ?, ?)",
        study,
        study,
        tenant,
        url);
  }

  public List<Due> takeDue(int limit) {
    return database.list(Due.class, TAKE_DUE, limit);
  }

  /** With no {@code retryAfter}, this was the last try. */
  public void tried(
      Due due, @Nullable Integer status, @Nullable String error, @Nullable Duration retryAfter) {
    database.execute(
        """
        with w as (update webhooks set next_at = now() + make_interval(secs => ?) where id = ? returning id, next_at)
        insert into deliveries (webhook_id, number, status, error, next_at) select id, ?, ?, ?, next_at from w
        """,
        retryAfter == null ? null : Long.valueOf(retryAfter.toSeconds()),
        due.id(),
        due.number(),
        status,
        ResultRows.text(error));
  }

  public List<Delivery> deliveries(UUID id) {
    return database.list(
        Delivery.class,
        "select *, (status / 100 = 2) is true as delivered from deliveries where webhook_id = ? order by number",
        id);
  }

  /**
   * A tenant's signing key in Base64, made on first use. Each has its own, so none can forge
   * another's.
   */
  public String secret(String tenant) {
    byte[] fresh = new byte[32];
    new SecureRandom().nextBytes(fresh);
    database.execute(
        "insert into webhook_secrets values (?, ?) on conflict do nothing",
        tenant,
        Base64.getEncoder().encodeToString(fresh));
    return database.one(
        String.class, "select secret from webhook_secrets where tenant = ?", tenant);
  }
}
