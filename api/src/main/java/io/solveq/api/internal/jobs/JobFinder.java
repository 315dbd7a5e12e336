package io.solveq.api.internal.jobs;

import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.http.Call;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.jobs.Jobs;
import io.solveq.db.internal.jobs.StoredJob;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Finds the job that a path names. Another tenant's job does not exist. */
@Singleton
public final class JobFinder {
  private final Jobs jobs;

  JobFinder(Database database) {
    jobs = new Jobs(database);
  }

  public StoredJob find(Call call, String id) {
    return jobs.find(call.tenant(), parse(id)).orElseThrow(() -> missing(id));
  }

  static UUID parse(String id) {
    return Call.uuid(id).orElseThrow(() -> missing(id));
  }

  static ApiError missing(String id) {
    return new ApiError(
        404,
        "There is no job "
            + RequestFaults.quote(id)
            + ". It may have been deleted; GET /v1/jobs lists the others.");
  }
}
