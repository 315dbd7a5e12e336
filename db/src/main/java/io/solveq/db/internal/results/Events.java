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

/** A job's events, in order. */
public record Events(Database database) {
  public List<Event> after(UUID job, long seq, int limit) {
    String select = "select * from events where job_id = ? and seq > ? order by seq limit ?";
    return database.list((row, context) -> read(row), select, job, seq, limit);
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
        row.getString("detail"),
        row.getString("found_by"),
        row.getString("bound_by"));
  }
}
