package io.solveq.api.internal.jobs;

import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.events.Waits;
import io.solveq.api.internal.http.Call;
import io.solveq.common.Job;
import io.solveq.db.internal.jobs.Jobs;
import io.solveq.db.internal.jobs.StoredJob;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.concurrent.CompletionStage;

/** Finds the job that a path names. Another tenant's job does not exist. */
@Singleton
public record JobFinder(Jobs jobs, Waits waits) {
  public StoredJob find(Call call, String id) {
    return jobs.find(call.tenant(), parse(id)).orElseThrow(() -> missing(id));
  }

  /** The job once it has ended, or as it stands when the call's {@code wait} has passed. */
  CompletionStage<Job> await(Call call, String id) {
    return waits.untilEnded(call, parse(id), "/v1/jobs/", () -> find(call, id).job(), Job::state);
  }

  static UUID parse(String id) {
    return Call.uuid(id).orElseThrow(() -> missing(id));
  }

  static ApiError missing(String id) {
    return ApiError.missing("job", "jobs", id);
  }
}
