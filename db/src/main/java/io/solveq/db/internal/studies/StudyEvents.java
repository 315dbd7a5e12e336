package io.solveq.db.internal.studies;

import io.solveq.common.StudyEvent;
import io.solveq.common.internal.Json;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.ResultRows;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** A study's events, in order. */
public final class StudyEvents {
  private final Jdbi jdbi;

  public StudyEvents(Database database) {
    jdbi = database.jdbi();
  }

  public List<StudyEvent> after(UUID study, long seq, int limit) {
    return jdbi.withHandle(
        handle ->
            handle
                .select(
                    "select event from study_events where study_id = ? and seq > ? order by seq limit ?",
                    study,
                    seq,
                    limit)
                .map((row, context) -> Json.read(row.getString("event"), StudyEvent.class))
                .list());
  }

  /** The study's row is locked, which keeps the numbers free of gaps. */
  static void append(Handle transaction, UUID study, StudyEvent event) {
    transaction.execute(
        "insert into study_events values (?, ?, ?::json)", study, event.seq(), Json.write(event));
  }

  static Instant now(Handle transaction) {
    return transaction
        .select("select clock_timestamp() as now")
        .map((row, context) -> ResultRows.instant(row, "now"))
        .one();
  }
}
