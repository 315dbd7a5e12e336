package io.solveq.db.internal.jobs;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Change;
import io.solveq.common.Options;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.db.internal.instances.InstanceRef;
import io.solveq.db.internal.instances.Upload;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A validated job. Without an {@code upload}, its instance is stored already. */
public record NewJob(
    UUID id,
    Request request,
    InstanceRef instance,
    @Nullable Upload upload,
    @Nullable Start start,
    Origin origin,
    List<String> warnings,
    @Nullable String webhook) {
  /** A job with no webhook. */
  public NewJob(
      UUID id,
      Request request,
      InstanceRef instance,
      @Nullable Upload upload,
      @Nullable Start start,
      Origin origin,
      List<String> warnings) {
    this(id, request, instance, upload, start, origin, warnings, null);
  }

  /** {@code askedVersion} is null unless the request named a version or a digest. */
  public record Request(
      @Nullable String name,
      String model,
      String modelVersion,
      @Nullable String modelDigest,
      @JsonIgnore @Nullable String askedVersion,
      String variant,
      ObjectNode parameters,
      Options options,
      List<Change> changes,
      @Nullable String encoding,
      Map<String, String> labels,
      int priority,
      String pool) {}

  /** Values to start from: a hint, which is partial, or a parent's solution. */
  public record Start(NamedValues values, boolean partial) {}

  /** Where a job came from. */
  public record Origin(
      @Nullable UUID parentId,
      @Nullable UUID studyId,
      @Nullable String idempotencyKey,
      @Nullable String traceParent) {}

  /** What must be the same for a repeated idempotency key to name the same job. */
  public String fingerprint() {
    return Fingerprints.of(this);
  }
}
