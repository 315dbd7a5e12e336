package io.solveq.db.internal.jobs;

import io.solveq.common.internal.Json;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.ResultRows;
import io.solveq.db.internal.connection.SqlFailures;
import io.solveq.db.internal.instances.Instances;
import io.solveq.db.internal.instances.Upload;
import io.solveq.db.internal.workers.WorkerLevel;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** Stores new jobs. A job with a small instance costs one statement and one commit. */
public record Submissions(Database database) {
  private static final String INSERT =
      """
      with instance as (
        insert into instances select :tenant, :hash, :content::bytea where :content::bytea is not null
        on conflict do nothing
      ), j as (
        insert into jobs (id, tenant, name, model, model_version, variant, parameters, options, changes,
          labels, priority, pool, wanted_threads, wanted_memory_mb, instance_hash, file_names,
          start_values, start_is_partial, parent_id, study_id, idempotency_key, request_hash,
          trace_parent, warnings, encoding, worker_level, asked_threads, model_digest, predates_versions)
        values (:id, :tenant, :name, :model, :version, :variant, :parameters::json, :options::json,
          :changes::json, :labels::json, :priority, :pool, :tooManyThreads, :memory, :hash, :files,
          :start, :partial, :parent::uuid, :study::uuid, :key, :fingerprint,
          -- A job that a study adds later joins the trace of its first.
          coalesce(:trace, (select trace_parent from jobs where study_id = :study::uuid order by created_at limit 1)),
          :warnings::json,
          :encoding, :level, :threads, :digest,
          -- A study of release 0.1.0 that goes on knows no build of its model either.
          exists (select from studies s where s.id = :study::uuid and s.plan -> 'template' -> 'model_digest' is null))
        returning *
      ), labelled as (
        insert into job_labels select j.id, l.key, l.value, j.tenant, j.created_at from j, json_each_text(j.labels) l
      ), searchable as (
        insert into job_texts select id, tenant, created_at, lower(:text) from j where :text::text <> ''
      ), hooked as (
        insert into webhooks (id, job_id, tenant, url) select id, id, tenant, :webhook from j where :webhook::text is not null
      ), queued as (
        insert into events (job_id, seq, type, at, attempt, solve_time, stage)
        select id, 1, 'queued', created_at, 0, 0, 1 from j
      )
      select
      """
          + JobRows.COLUMNS
          + " from j";

  /** Returns the new job, or the earlier one that has the same idempotency key. */
  public StoredJob store(NewJob job) {
    Upload upload = job.upload();
    return SqlFailures.insertOnce(
        () ->
            upload == null || upload.isSmall()
                ? database.jdbi().withHandle(handle -> insert(handle, job))
                : database.inTransaction(handle -> insert(handle, job)),
        () -> withSameKey(job));
  }

  public Optional<StoredJob> withSameKey(NewJob job) {
    String select = JobRows.SELECT + "where tenant = ? and idempotency_key = ?";
    return Optional.ofNullable(job.origin().idempotencyKey())
        .flatMap(key -> database.find(JobRows::read, select, job.instance().tenant(), key));
  }

  /** Inserts on the caller's handle, which must be in a transaction if the upload is large. */
  public static StoredJob insert(Handle handle, NewJob job) {
    Upload upload = job.upload();
    if (upload != null && !upload.isSmall()) {
      Instances.storeInParts(handle, job.instance().tenant(), upload);
    }
    NewJob.Request request = job.request();
    NewJob.Start start = job.start();
    NewJob.Origin origin = job.origin();
    return handle
        .createQuery(INSERT)
        .bind("id", job.id())
        .bind("tenant", job.instance().tenant())
        .bind("hash", job.instance().hash())
        .bind("content", upload != null && upload.isSmall() ? upload.packed() : null)
        .bindArray(
            "files",
            String.class,
            job.instance().fileNames().stream().map(ResultRows::text).toList())
        .bind("name", request.name())
        .bind("model", request.model())
        .bind("version", request.modelVersion())
        .bind("digest", request.modelDigest())
        .bind("variant", request.variant())
        .bind("parameters", Json.write(request.parameters()))
        .bind("options", Json.write(request.options()))
        .bind("changes", Json.write(request.changes()))
        .bind("labels", Json.write(request.labels()))
        .bind("text", searchedText(request))
        .bind("priority", request.priority())
        .bind("pool", request.pool())
        .bind("threads", request.options().threads())
        .bind("tooManyThreads", WorkerLevel.TOO_MANY_THREADS)
        .bind("level", WorkerLevel.CURRENT)
        .bind("encoding", request.encoding())
        .bind("memory", request.options().memoryLimitMb())
        .bind("start", start == null ? null : ResultRows.pack(start.values()))
        .bind("partial", start != null && start.partial())
        .bind("parent", ResultRows.text(origin.parentId()))
        .bind("study", ResultRows.text(origin.studyId()))
        .bind("key", origin.idempotencyKey())
        .bind("fingerprint", origin.idempotencyKey() == null ? null : job.fingerprint())
        .bind("webhook", job.webhook())
        .bind("trace", origin.traceParent())
        .bind("warnings", Json.write(job.warnings()))
        .map(JobRows::read)
        .one();
  }

  private static String searchedText(NewJob.Request request) {
    return Stream.concat(
            Stream.ofNullable(request.name()),
            request.labels().entrySet().stream()
                .map(label -> label.getKey() + ":" + label.getValue()))
        .collect(Collectors.joining("\n"));
  }
}
