package io.solveq.api.internal.studies;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.history.HistoryQuery;
import io.solveq.api.internal.http.Call;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.db.internal.jobs.History;
import io.solveq.db.internal.jobs.Jobs;
import io.solveq.db.internal.jobs.StoredJob;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** Finds the jobs that a benchmark repeats. */
@Singleton
record PastJobs(Jobs jobs, History history) {
  List<StoredJob> of(Call call, StudyForm form, int contenders) {
    List<UUID> ids = form.jobs();
    ObjectNode filter = form.filter();
    if (ids != null && !ids.isEmpty() && filter == null) {
      StudyForm.requireWithinCap(BigInteger.valueOf((long) ids.size() * contenders), "/jobs");
      return byId(call.tenant(), ids);
    } else if (ids == null && filter != null) {
      return byFilter(call, filter, StudyForm.MOST_JOBS / contenders);
    }
    throw BadInput.invalid(
        "/jobs",
        "must list the ids of past jobs, or else \"filter\" must choose them, as in {\"model\": \"hiking\", \"limit\": 20}. Give one of the two.");
  }

  private List<StoredJob> byId(String tenant, List<UUID> ids) {
    List<StoredJob> found = new ArrayList<>();
    RequestFaults faults = new RequestFaults();
    faults.checkEach(
        ids,
        (id, index) -> {
          if (ids.indexOf(id) < index) {
            throw BadInput.invalid("/jobs/" + index, "is " + id + " again. Name each job once.");
          }
          found.add(
              jobs.find(tenant, id)
                  .orElseThrow(
                      () ->
                          BadInput.invalid(
                              "/jobs/" + index,
                              "is "
                                  + id
                                  + ", and there is no such job. It may have been deleted.")));
        });
    faults.throwIfAny();
    return found;
  }

  private List<StoredJob> byFilter(Call call, ObjectNode given, int most) {
    List<StoredJob> found;
    try {
      Call query = call.with(given, HistoryQuery.parameters("limit"));
      found =
          history.toRepeat(
              call.tenant(),
              HistoryQuery.filter(query),
              (int) query.number("limit", most + 1, 1, most));
    } catch (ApiError refusal) {
      throw BadInput.invalid("/filter", String.valueOf(refusal.getMessage()));
    }
    if (found.isEmpty() || found.size() > most) {
      throw BadInput.invalid(
          "/filter",
          found.isEmpty()
              ? "finds no job that has ended. Try it on the history."
              : "finds more than %s jobs, and a study may have %s in all. Narrow it, or add \"limit\" to take the newest."
                  .formatted(most, StudyForm.MOST_JOBS));
    }
    return found;
  }
}
