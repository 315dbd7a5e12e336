package io.solveq.db.internal.studies;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Benchmark;
import io.solveq.common.JobState;
import io.solveq.common.Study;
import io.solveq.common.StudyKind;
import io.solveq.common.StudyResult;
import io.solveq.common.internal.InstanceFiles;
import io.solveq.common.internal.Json;
import io.solveq.db.internal.connection.ResultRows;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** A row of the studies table. */
public record StoredStudy(
    UUID id,
    StudyKind kind,
    @Nullable String name,
    ObjectNode request,
    StudyPlan plan,
    String requestHash,
    JobState state,
    boolean cancelRequested,
    Study.JobCounts counts,
    Summary summary,
    long lastEvent,
    Instant createdAt,
    @Nullable Instant finishedAt) {

  static StoredStudy read(ResultSet row, StatementContext context) throws SQLException {
    return new StoredStudy(
        row.getObject("id", UUID.class),
        requireNonNull(ResultRows.optionalEnum(row, "kind", StudyKind.class)),
        row.getString("name"),
        Json.read(row.getString("request"), ObjectNode.class),
        plan(row.getString("plan")),
        row.getString("request_hash"),
        requireNonNull(ResultRows.optionalEnum(row, "state", JobState.class)),
        row.getBoolean("cancel_requested"),
        Json.read(row.getString("counts"), Study.JobCounts.class),
        Json.read(row.getString("summary"), Summary.class),
        row.getLong("last_event"),
        ResultRows.instant(row, "created_at"),
        ResultRows.optionalInstant(row, "finished_at"));
  }

  /**
   * A plan of release 0.1.0 has no field for an encoding, and its later jobs must match its first.
   */
  private static StudyPlan plan(String json) {
    ObjectNode plan = Json.read(json, ObjectNode.class);
    ObjectNode template = plan.withObjectProperty("template");
    if (!template.has("encoding")) {
      template.put("encoding", InstanceFiles.FIRST_RELEASE_ENCODING);
    }
    return Json.MAPPER.convertValue(plan, StudyPlan.class);
  }

  public String tenant() {
    return plan.instance().tenant();
  }

  /** The study as the API shows it. */
  public Study shown(List<StudyResult> results, @Nullable Benchmark benchmark) {
    return new Study(
        id,
        kind,
        name,
        plan.template().model(),
        request,
        state,
        cancelRequested,
        counts,
        plan.objectives(),
        summary.complete(),
        summary.best(),
        benchmark,
        results,
        summary.error(),
        Stream.concat(plan.warnings().stream(), summary.warnings().stream()).toList(),
        createdAt,
        finishedAt);
  }
}
