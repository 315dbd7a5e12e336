package io.solveq.db.internal.jobs;

import io.solveq.common.Job;
import io.solveq.db.internal.connection.Database;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jdbi.v3.core.statement.StatementCustomizer;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGStatement;

/** Lists jobs, newest first. A page goes on from the last one's key, so a deep page is as quick. */
public record History(Database database) {
  /** The best index depends on how rare each value is, which a reused plan cannot know. */
  private static final StatementCustomizer PLANNED_AFRESH =
      new StatementCustomizer() {
        @Override
        public void beforeExecution(PreparedStatement statement, StatementContext context)
            throws SQLException {
          statement.unwrap(PGStatement.class).setPrepareThreshold(0);
        }
      };

  /** The key of the last job seen. */
  public record After(Instant createdAt, UUID id) {}

  public List<Job> list(String tenant, HistoryFilter filter, @Nullable After after, int limit) {
    return find(tenant, filter, after, limit, new Conditions()).stream()
        .map(StoredJob::job)
        .toList();
  }

  /** Those that have ended. A benchmark's own jobs repeat others, so they need its id named. */
  public List<StoredJob> toRepeat(String tenant, HistoryFilter filter, int limit) {
    Conditions where = new Conditions();
    where.add("j.finished_at is not null");
    if (!filter.equal().containsKey(HistoryFilter.Field.STUDY_ID)) {
      where.add(
          "not exists (select from studies s where s.id = j.study_id and s.kind = 'benchmark')");
    }
    return find(tenant, filter, null, limit, where);
  }

  private List<StoredJob> find(
      String tenant, HistoryFilter filter, @Nullable After after, int limit, Conditions where) {
    // The query walks the table of labels or texts if it can: their indexes are in date order too.
    boolean byLabel = !filter.labels().isEmpty();
    String text = filter.text();
    String lead = byLabel ? "l" : text != null ? "t" : "j";
    String time = lead + ".created_at";
    String id = lead.equals("j") ? "j.id" : lead + ".job_id";
    where.add(lead + ".tenant = ?", tenant);
    String labelTest = "l.key = ? and l.value = ?";
    for (Map.Entry<String, String> label : filter.labels()) {
      where.add(labelTest, label.getKey(), label.getValue());
      labelTest =
          "exists (select from job_labels o where o.job_id = j.id and o.key = ? and o.value = ?)";
    }
    filter
        .equal()
        .forEach(
            (field, value) ->
                where.add("j." + field + (field.isId() ? " = ?::uuid" : " = ?"), value));
    if (filter.since() != null) {
      where.add(time + " >= ?", filter.since().atOffset(ZoneOffset.UTC));
    }
    if (filter.until() != null) {
      where.add(time + " < ?", filter.until().atOffset(ZoneOffset.UTC));
    }
    if (filter.idPrefix() != null) {
      String digits = filter.idPrefix().replace("-", "");
      int rest = 32 - digits.length();
      where.add(
          "j.id between ?::uuid and ?::uuid", digits + "0".repeat(rest), digits + "f".repeat(rest));
    }
    if (text != null) {
      where.add("t.text like lower(?)", "%" + text.replaceAll("[%_\\\\]", "\\\\$0") + "%");
    }
    if (after != null) {
      where.add(
          "(" + time + ", " + id + ") < (?, ?)",
          after.createdAt().atOffset(ZoneOffset.UTC),
          after.id());
    }
    String sql =
        "select "
            + JobRows.COLUMNS
            + " from jobs j"
            + (byLabel ? " join job_labels l on l.job_id = j.id" : "")
            + (text != null ? " join job_texts t on t.job_id = j.id" : "")
            + " where "
            + where.sql
            + " order by "
            + time
            + " desc, "
            + id
            + " desc limit "
            + limit;
    try (Handle handle = database.jdbi().open()) {
      return handle
          .select(sql, where.arguments.toArray())
          .addCustomizer(PLANNED_AFRESH)
          .map(JobRows::read)
          .list();
    }
  }

  private static final class Conditions {
    private final StringJoiner sql = new StringJoiner(" and ");
    private final List<Object> arguments = new ArrayList<>();

    void add(String condition, Object... values) {
      sql.add(condition);
      arguments.addAll(List.of(values));
    }
  }
}
