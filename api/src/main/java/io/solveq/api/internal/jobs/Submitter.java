package io.solveq.api.internal.jobs;

import io.solveq.api.internal.access.Admission;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.http.Body;
import io.solveq.api.internal.inspect.Inspector;
import io.solveq.api.internal.models.Models;
import io.solveq.api.internal.webhooks.AllowedHosts;
import io.solveq.db.internal.instances.InstanceRef;
import io.solveq.db.internal.instances.Upload;
import io.solveq.db.internal.jobs.NewJob;
import io.solveq.db.internal.jobs.StoredJob;
import io.solveq.db.internal.jobs.Submissions;
import io.solveq.intake.internal.ValidRequest;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Takes a request from its validation to the queue. */
@Singleton
public record Submitter(
    Models models,
    Submissions submissions,
    Inspector inspector,
    Relay relay,
    AllowedHosts webhooks,
    Admission admission) {
  /**
   * Validates a request, against its formulation if need be, and stores nothing. Its hint, if any,
   * replaces {@code start}.
   */
  public NewJob prepare(
      String tenant, Body body, NewJob.Origin origin, NewJob.@Nullable Start start) {
    ValidRequest read = models.reader(tenant).read(body.json(), body.files());
    webhooks.check(read.metadata().webhook());
    ValidRequest valid = inspector.validate(tenant, read);
    Upload upload = StorableParts.upload(valid);
    ValidRequest.Metadata metadata = valid.metadata();

    return new NewJob(
        UUID.randomUUID(),
        StorableParts.request(valid, metadata.name()),
        new InstanceRef(tenant, upload.hash(), upload.names()),
        upload,
        valid.hint() == null ? start : new NewJob.Start(valid.hint(), true),
        origin,
        valid.instance().warnings().stream().distinct().toList(),
        metadata.webhook());
  }

  /** Commits a job, and only then tells the workers. */
  public StoredJob submit(NewJob job) {
    StoredJob stored = admitAndStore(job);
    if (stored.job().id().equals(job.id())) {
      relay.offer(job.request().pool(), job.id(), job.origin().traceParent());
    } else if (!job.fingerprint().equals(stored.requestHash())) {
      throw new ApiError(
          409,
          "This Idempotency-Key was used for another request, which made job "
              + stored.job().id()
              + ". Send a new key with a new request.");
    }
    return stored;
  }

  private StoredJob admitAndStore(NewJob job) {
    try {
      admission.admit(List.of(job));
    } catch (ApiError overQuota) {
      // A repeat of an accepted request adds nothing to the queue.
      return submissions.withSameKey(job).orElseThrow(() -> overQuota);
    }
    return submissions.store(job);
  }
}
