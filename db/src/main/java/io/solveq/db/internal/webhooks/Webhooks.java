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
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The table that webhooks are sent from, so that a restart loses none. */
public final class Webhooks {
  // Taking one puts its next try a little ahead: if the sender dies, another replica goes on.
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
      returning w.*, due.state, due.finished_at
      """;

  private final Jdbi jdbi;

  public Webhooks(Database database) {
    jdbi = database.jdbi();
  }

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
    return jdbi.withHandle(
        handle ->
            handle
                .select(TAKE_DUE, limit)
                .map(
                    (row, context) ->
                        new Due(
                            row.getObject("id", UUID.class),
                            row.getObject("job_id") != null,
                            row.getString("tenant"),
                            row.getString("url"),
                            row.getInt("tries"),
                            row.getString("state"),
                            ResultRows.instant(row, "finished_at")))
                .list());
  }

  /** With no {@code retryAfter}, this was the last try. */
  public void tried(
      Due due, @Nullable Integer status, @Nullable String error, @Nullable Duration retryAfter) {
    jdbi.useHandle(
        handle ->
            handle
                .createUpdate(
                    """
        with w as (update webhooks set next_at = now() + make_interval(secs => :pause) where id = :id returning id, next_at)
        insert into deliveries (webhook_id, number, status, error, next_at) select id, :number, :status, :error, next_at from w
        """)
                .bind("id", due.id())
                .bind("number", due.number())
                .bind("status", status)
                .bind("error", ResultRows.text(error))
                .bind("pause", retryAfter == null ? null : Long.valueOf(retryAfter.toSeconds()))
                .execute());
  }

  public List<Delivery> deliveries(UUID id) {
    return jdbi.withHandle(
        handle ->
            handle
                .select("select * from deliveries where webhook_id = ? order by number", id)
                .map(
                    (row, context) ->
                        new Delivery(
                            row.getInt("number"),
                            ResultRows.instant(row, "at"),
                            row.getObject("status", Integer.class),
                            row.getString("error"),
                            row.getInt("status") / 100 == 2,
                            ResultRows.optionalInstant(row, "next_at")))
                .list());
  }

  /**
   * A tenant's signing key in Base64, made on first use. Each has its own, so none can forge
   * another's.
   */
  public String secret(String tenant) {
    byte[] fresh = new byte[32];
    new SecureRandom().nextBytes(fresh);
    return jdbi.withHandle(
        handle -> {
          handle.execute(
              "insert into webhook_secrets values (?, ?) on conflict do nothing",
              tenant,
              Base64.getEncoder().encodeToString(fresh));
          return handle
              .select("select secret from webhook_secrets where tenant = ?", tenant)
              .mapTo(String.class)
              .one();
        });
  }
}
