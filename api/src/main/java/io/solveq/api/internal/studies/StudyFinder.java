package io.solveq.api.internal.studies;

import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.events.Waits;
import io.solveq.api.internal.history.HistoryQuery;
import io.solveq.api.internal.http.Call;
import io.solveq.common.JobState;
import io.solveq.common.Page;
import io.solveq.common.Study;
import io.solveq.common.StudyKind;
import io.solveq.common.StudyResult;
import io.solveq.db.internal.studies.StoredStudy;
import io.solveq.db.internal.studies.Studies;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletionStage;

/** Finds and lists studies. Another tenant's study does not exist. */
@Singleton
public record StudyFinder(Studies studies, Waits waits) {
  private Study find(Call call, String id) {
    Studies.Snapshot now =
        studies.snapshot(call.tenant(), parse(id)).orElseThrow(() -> missing(id));
    StoredStudy study = now.study();
    List<StudyResult> results = StudyRules.results(study, now.members());
    return study.shown(
        results,
        study.kind() == StudyKind.BENCHMARK
            ? Scoring.of(results, study.plan().objectives())
            : null);
  }

  /** The study once it has ended, or as it stands when the call's {@code wait} has passed. */
  CompletionStage<Study> await(Call call, String id) {
    return waits.untilEnded(call, parse(id), "/v1/studies/", () -> find(call, id), Study::state);
  }

  /**
   * Newest first, without results. It reads kind, state, model, id_prefix, limit and cursor from
   * the query.
   */
  Page<Study> list(Call call) {
    Studies.Filter filter =
        new Studies.Filter(
            call.oneOf("kind", StudyKind.values()),
            call.oneOf("state", JobState.values()),
            call.text("model"),
            call.text("id_prefix"));
    if (filter.idPrefix() != null && !filter.idPrefix().matches("[\\p{XDigit}-]{1,36}")) {
      throw Call.wrong("id_prefix", filter.idPrefix(), "the start of a study's id");
    }
    int limit = call.limit();
    List<Study> found =
        studies.list(call.tenant(), filter, HistoryQuery.after(call), limit + 1).stream()
            .map(study -> study.shown(List.of(), null))
            .toList();
    return call.page(found, last -> HistoryQuery.cursor(last.createdAt(), last.id()));
  }

  public StoredStudy row(Call call, String id) {
    return studies.find(call.tenant(), parse(id)).orElseThrow(() -> missing(id));
  }

  private static UUID parse(String id) {
    return Call.uuid(id).orElseThrow(() -> missing(id));
  }

  private static ApiError missing(String id) {
    return ApiError.missing("study", "studies", id);
  }
}
