package io.solveq.api.internal.studies;

import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.history.HistoryQuery;
import io.solveq.api.internal.http.Call;
import io.solveq.common.JobState;
import io.solveq.common.Page;
import io.solveq.common.Study;
import io.solveq.common.StudyKind;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.studies.StoredStudy;
import io.solveq.db.internal.studies.Studies;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds and lists studies. Another tenant's study does not exist. */
@Singleton
public final class StudyFinder {
  private final Studies studies;

  StudyFinder(Database database) {
    studies = new Studies(database);
  }

  public Study find(Call call, String id) {
    Studies.Snapshot now =
        Call.uuid(id)
            .flatMap(uuid -> studies.snapshot(call.tenant(), uuid))
            .orElseThrow(() -> missing(id));
    return now.study().shown(StudyRules.results(now.study(), now.members()));
  }

  /**
   * Newest first, without results. It reads kind, state, model, id_prefix, limit and cursor from
   * the query.
   */
  Page<Study> list(Call call) {
    Studies.Filter filter =
        new Studies.Filter(
            oneOf(call, "kind", StudyKind.values()),
            oneOf(call, "state", JobState.values()),
            call.text("model"),
            call.text("id_prefix"));
    if (filter.idPrefix() != null && !filter.idPrefix().matches("[\\p{XDigit}-]{1,36}")) {
      throw Call.wrong("id_prefix", filter.idPrefix(), "the start of a study's id");
    }
    int limit = call.limit();
    List<Study> found =
        studies.list(call.tenant(), filter, HistoryQuery.after(call), limit + 1).stream()
            .map(study -> study.shown(List.of()))
            .toList();
    if (found.size() <= limit) {
      return new Page<>(found, null);
    }
    Study last = found.get(limit - 1);
    return new Page<>(found.subList(0, limit), HistoryQuery.cursor(last.createdAt(), last.id()));
  }

  StoredStudy row(Call call, String id) {
    return Call.uuid(id)
        .flatMap(uuid -> studies.find(call.tenant(), uuid))
        .orElseThrow(() -> missing(id));
  }

  private static @Nullable String oneOf(Call call, String name, Object[] values) {
    return call.text(name) == null
        ? null
        : call.choice(name, Stream.of(values).map(Object::toString).toArray(String[]::new));
  }

  private static ApiError missing(String id) {
    return new ApiError(
        404,
        "There is no study "
            + RequestFaults.quote(id)
            + ". It may have been deleted; GET /v1/studies lists the others.");
  }
}
