package io.solveq.db.internal.results;

import io.solveq.common.Event;
import io.solveq.common.JobState;
import io.solveq.common.Termination;
import io.solveq.common.internal.Gaps;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.ResultRows;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;

/** A job's events, in order. */
public final class Events {
  private final Jdbi jdbi;

  public Events(Database database) {
    jdbi = database.jdbi();
  }

  public List<Event> after(UUID job, long seq, int limit) {
    return jdbi.withHandle(
        handle ->
            handle
                .select(
                    "select * from events where job_id = ? and seq > ? order by seq limit ?",
                    job,
                    seq,
                    limit)
                .map((row, context) -> read(row))
                .list());
  }

  private static Event read(ResultSet row) throws SQLException {
    Double objective = row.getObject("objective", Double.class);
    Double bound = row.getObject("bound", Double.class);
    return new Event(
        row.getLong("seq"),
        row.getString("type"),
        ResultRows.instant(row, "at"),
        row.getInt("attempt"),
        row.getDouble("solve_time"),
        row.getInt("stage"),
        objective,
        bound,
        Gaps.relative(objective, bound),
        ResultRows.optionalEnum(row, "state", JobState.class),
        ResultRows.optionalEnum(row, "termination", Termination.class),
        row.getString("detail"));
  }
}
