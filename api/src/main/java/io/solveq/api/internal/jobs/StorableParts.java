package io.solveq.api.internal.jobs;

import io.solveq.api.internal.errors.ApiError;
import io.solveq.db.internal.instances.Upload;
import io.solveq.db.internal.jobs.NewJob;
import io.solveq.intake.internal.ValidRequest;
import org.jspecify.annotations.Nullable;

/** Turns the parts of a validated request into those of a job to be stored. */
public final class StorableParts {
  private StorableParts() {}

  public static NewJob.Request request(ValidRequest valid, @Nullable String name) {
    if (valid.model().isRetired()) {
      throw new ApiError(
          422,
          "The model "
              + valid.model().name()
              + " is retired, and takes no new jobs. Publishing it again brings it back.");
    }
    ValidRequest.Metadata metadata = valid.metadata();
    return new NewJob.Request(
        name,
        valid.model().name(),
        valid.model().version(),
        valid.model().digest(),
        valid.choice().asked(),
        valid.variant(),
        valid.parameters(),
        valid.options(),
        valid.changes(),
        valid.instance().encoding(),
        metadata.labels(),
        metadata.priority(),
        metadata.pool());
  }

  /** Reads every file once, for its hash. */
  public static Upload upload(ValidRequest valid) {
    return Upload.of(
        valid.instance().files().stream()
            .map(file -> new Upload.Part(file.name(), file.size(), file.source()::open))
            .toList());
  }
}
