package io.solveq.db.internal.studies;

import io.solveq.common.StudyEvent;
import io.solveq.common.internal.Json;
import io.solveq.db.internal.connection.Database;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** A study's events, in order. */
public record StudyEvents(Database database) {
  public List<StudyEvent> after(UUID study, long seq, int limit) {
    String select =
        "select event from study_events where study_id = ? and seq > ? order by seq limit ?";
    return database.list(
        (row, context) -> Json.read(row.getString(1), StudyEvent.class), select, study, seq, limit);
  }

  /** The study's row is locked, which keeps the numbers free of gaps. */
  static void append(Handle transaction, UUID study, StudyEvent event) {
    transaction.execute(
        "insert into study_events values (?, ?, ?::json)", study, event.seq(), Json.write(event));
  }
}
