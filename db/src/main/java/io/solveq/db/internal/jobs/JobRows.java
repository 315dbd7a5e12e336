package io.solveq.db.internal.jobs;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Attempt;
import io.solveq.common.Change;
import io.solveq.common.Job;
import io.solveq.common.JobState;
import io.solveq.common.ObjectiveSense;
import io.solveq.common.Options;
import io.solveq.common.Proof;
import io.solveq.common.Termination;
import io.solveq.common.internal.Gaps;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.attempts.UncheckedBound;
import io.solveq.db.internal.access.Quotas;
import io.solveq.db.internal.connection.ResultRows;
import io.solveq.db.internal.instances.InstanceRef;
import io.solveq.db.internal.models.OldPluginJobs;
import io.solveq.db.internal.workers.WorkerLevel;
import io.solveq.db.internal.workers.Workers;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jdbi.v3.core.statement.StatementContext;

/** Reads a row of the jobs table. */
public final class JobRows {
  /** Why no live worker can take a queued job, or null. */
  private static final String WAITING_REASON =
      """
      case when j.state = 'queued' then (
        select case
          when count(*) = 0 then format('No worker is running in pool "%s". Start one with SOLVEQ_POOL=%s.', j.pool, j.pool)
          when max(w.level) < j.worker_level then format(
            'Every worker in pool "%s" is of an older release than the API that accepted this job, and would ignore part of what it asks. Upgrade one.',
            j.pool)
          when not bool_or(able) and j.model_digest is not null then format(
            'Every worker in pool "%s" trusts only its plugin folder, and none has there the jars of model "%s" with the digest %s. Give one those jars.',
            j.pool, j.model, left(j.model_digest, 8))
          when not bool_or(able) then format(
            'No worker in pool "%s" has version %s of model "%s" with variant "%s". Publish that plugin, or start a worker of the release that bundles it.',
            j.pool, j.model_version, j.model, j.variant)
          when not bool_or(able and w.threads >= coalesce(asked.threads, 0)
                                and w.memory_mb >= coalesce(j.wanted_memory_mb, 0)) then format(
            'The job asks for %s, and no worker in pool "%s" has that much: the most are %s threads and %s MB. Ask for less, or add a larger worker.',
            concat_ws(' and ', max(asked.threads) || ' threads', j.wanted_memory_mb || ' MB'), j.pool,
            max(w.threads) filter (where able), max(w.memory_mb) filter (where able))
          when (select count(*) from jobs r where r.state = 'running' and r.tenant = j.tenant) >=
      """
          + Quotas.maxRunning("j.tenant")
          + """
           then 'As many of your jobs are running as your quota allows.'
        end
        from workers w, lateral (
        select w.level >= j.worker_level and
      """
          + WorkerLevel.canRun("j", "w.level", "w.abilities", "w.trusted_jars")
          + " as able) a, lateral (select "
          + WorkerLevel.askedThreads("j")
          + " as threads) asked "
          + """
      where w.pool = j.pool and not w.draining and
      """
          + Workers.IS_LIVE
          + ") end as waiting_reason";

  private static final String STORED =
      """
      j.id, j.tenant, j.name, j.model, j.model_version, j.variant, j.parameters, j.options, j.changes,
      j.labels, j.priority, j.pool, j.instance_hash, j.file_names, j.parent_id, j.study_id, j.request_hash,
      j.state, j.cancel_requested, j.attempts, j.threads, j.memory_mb, j.last_event, j.stage,
      j.objective_name, j.sense, j.objective, j.bound, j.solution_count, j.solver, j.solver_version,
      j.solve_time, j.termination, j.error, j.warnings, j.created_at, j.started_at, j.finished_at,
      j.encoding, j.proof, j.proof_detail, j.found_by, j.bound_by, j.model_digest, j.fingerprint,
      """
          + OldPluginJobs.includes("j")
          + " as of_old_plugin, ";

  /** For a table or a result called {@code j}. */
  public static final String COLUMNS = STORED + WAITING_REASON;

  static final String SELECT = "select " + COLUMNS + " from jobs j ";

  /** {@link #COLUMNS} without the costly waiting reason, for rows that cannot be queued. */
  public static final String COLUMNS_ONCE_STARTED = STORED + "null as waiting_reason";

  private static final TypeReference<List<Change>> CHANGES = new TypeReference<>() {};
  private static final TypeReference<Map<String, String>> LABELS = new TypeReference<>() {};
  private static final TypeReference<List<Attempt>> ATTEMPTS = new TypeReference<>() {};
  private static final TypeReference<List<String>> TEXTS = new TypeReference<>() {};

  private JobRows() {}

  public static StoredJob read(ResultSet row, StatementContext context) throws SQLException {
    Options requested = Json.read(row.getString("options"), Options.class);
    Double objective = row.getObject("objective", Double.class);
    Double bound = row.getObject("bound", Double.class);
    int solutions = row.getInt("solution_count");
    Termination termination = ResultRows.optionalEnum(row, "termination", Termination.class);
    Proof proof = ResultRows.optionalEnum(row, "proof", Proof.class);
    String proofDetail = row.getString("proof_detail");
    List<String> fileNames = ResultRows.texts(row, "file_names");
    Job job =
        new Job(
            row.getObject("id", UUID.class),
            row.getString("name"),
            row.getString("model"),
            row.getString("model_version"),
            row.getString("model_digest"),
            row.getString("variant"),
            Json.read(row.getString("parameters"), ObjectNode.class),
            row.getObject("threads") == null
                ? requested
                : SolveOptions.withShare(
                    requested, row.getInt("threads"), row.getObject("memory_mb", Integer.class)),
            ResultRows.json(row, "changes", CHANGES),
            row.getString("encoding"),
            ResultRows.json(row, "labels", LABELS),
            row.getInt("priority"),
            row.getString("pool"),
            requireNonNull(ResultRows.optionalEnum(row, "state", JobState.class)),
            row.getString("waiting_reason"),
            row.getBoolean("cancel_requested"),
            termination,
            row.getInt("stage"),
            row.getString("objective_name"),
            ResultRows.optionalEnum(row, "sense", ObjectiveSense.class),
            objective,
            bound,
            Gaps.relative(objective, bound),
            Gaps.absolute(objective, bound),
            solutions,
            solutions > 0,
            proof,
            proof != null && proofDetail == null ? UncheckedBound.reason(termination) : proofDetail,
            row.getString("solver"),
            row.getString("solver_version"),
            row.getString("found_by"),
            row.getString("bound_by"),
            row.getDouble("solve_time"),
            ResultRows.json(row, "attempts", ATTEMPTS),
            row.getString("error"),
            ResultRows.json(row, "warnings", TEXTS),
            row.getString("instance_hash"),
            row.getObject("parent_id", UUID.class),
            row.getObject("study_id", UUID.class),
            ResultRows.instant(row, "created_at"),
            ResultRows.optionalInstant(row, "started_at"),
            ResultRows.optionalInstant(row, "finished_at"),
            fileNames);
    InstanceRef instance = new InstanceRef(row.getString("tenant"), job.instanceHash(), fileNames);
    return new StoredJob(
        job,
        instance,
        requested,
        row.getLong("last_event"),
        row.getString("request_hash"),
        row.getString("fingerprint"),
        row.getBoolean("of_old_plugin"));
  }
}
