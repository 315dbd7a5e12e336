package io.solveq.api.internal.jobs;

import io.solveq.api.internal.access.Admission;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.http.Body;
import io.solveq.api.internal.inspect.Inspector;
import io.solveq.api.internal.upkeep.Relay;
import io.solveq.api.internal.webhooks.WebhookGuard;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.instances.InstanceRef;
import io.solveq.db.internal.instances.Upload;
import io.solveq.db.internal.jobs.NewJob;
import io.solveq.db.internal.jobs.StoredJob;
import io.solveq.db.internal.jobs.Submissions;
import io.solveq.intake.internal.RequestReader;
import io.solveq.intake.internal.ValidRequest;
import io.solveq.modeling.internal.catalog.Catalog;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes a request from its validation to the queue. */
@Singleton
public final class Submitter {
  private final RequestReader reader;
  private final Submissions submissions;
  private final Inspector inspector;
  private final Relay relay;
  private final WebhookGuard webhooks;
  private final Admission admission;

  Submitter(
      Catalog catalog,
      Database database,
      Inspector inspector,
      Relay relay,
      WebhookGuard webhooks,
      Admission admission) {
    this.webhooks = webhooks;
    this.admission = admission;
    this.reader = new RequestReader(catalog);
    this.submissions = new Submissions(database);
    this.inspector = inspector;
    this.relay = relay;
  }

  /** Validates and vets a request, and stores nothing. Its hint, if any, replaces {@code start}. */
  public NewJob prepare(
      String tenant, Body body, NewJob.Origin origin, NewJob.@Nullable Start start) {
    ValidRequest valid = reader.read(body.json(), body.files());
    webhooks.check(valid.filing().webhook());
    List<String> vetted = valid.needsVetting() ? inspector.vet(valid) : List.of();
    Upload upload = StorableParts.upload(valid);
    ValidRequest.Filing filing = valid.filing();
    NewJob.Request request = StorableParts.request(valid, filing.name());
    return new NewJob(
        UUID.randomUUID(),
        request,
        new InstanceRef(tenant, upload.hash(), upload.names()),
        upload,
        valid.hint() == null ? start : new NewJob.Start(valid.hint(), true),
        origin,
        Stream.concat(valid.warnings().stream(), vetted.stream()).distinct().toList(),
        filing.webhook());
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
      return Optional.ofNullable(job.origin().idempotencyKey())
          .flatMap(key -> submissions.withKey(job.instance().tenant(), key))
          .orElseThrow(() -> overQuota);
    }
    return submissions.store(job);
  }
}
