package io.solveq.db.internal.queue;

import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.Evidence;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.ResultRows;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/** A worker's writes. Each is one fenced statement, and renews the lease. */
public record ProgressWrites(Database database, Duration lease) {
  /** Closes the last entry of a job's attempts. */
  static final String END_ATTEMPT =
      """
      jsonb_set(attempts, '{-1}', (attempts -> -1) || jsonb_build_object(
        'ended_at', clock_timestamp(), 'outcome', :outcome::text, 'detail', :detail::text))
      """;

  // If a job finishes after a cancel was accepted, it ends as canceled and keeps its solutions.
  // The evidence for the other ending is dropped, and a bound with no evidence counts as claimed.
  private static final String WRITE =
      """
      with j as (
        update jobs set
          lease_until = clock_timestamp() + make_interval(secs => :lease),
          last_event = :lastEvent + :ends::int, stages_done = :stagesDone::json, stage = :stage,
          objective_name = :objectiveName, sense = :sense, objective = :objective, bound = :bound,
          solution_count = :solutionCount, solver = :solver, solver_version = :solverVersion,
          fingerprint = :fingerprint,
          found_by = :foundBy, bound_by = :boundBy, solve_time = :solveTime, explanation = :explanation::json,
          warnings = coalesce(:warnings::json, warnings),
          state       = case when not :ends then state when cancel_requested then 'canceled' else :state end,
          termination = case when not :ends then null when cancel_requested then 'canceled' else :termination end,
          error       = case when not cancel_requested then :error end,
          proof        = coalesce(case when not cancel_requested or :termination = 'canceled' then :proof end,
                                  case when :bound::float8 is not null then 'claimed' end),
          proof_detail = case when not cancel_requested or :termination = 'canceled' then :proofDetail end,
          finished_at = case when :ends then clock_timestamp() end,
          attempts    = case when not :ends then attempts else
      """
          + END_ATTEMPT
          + """
          end
        -- The fence. A write that the network delayed past a later one is stale too.
        where id = :id and state = 'running' and attempt = :attempt
          and last_event <= :lastEvent and solve_time <= :solveTime
        returning id, attempt, cancel_requested, last_event, solve_time, stage, objective, bound, state, termination, error
      ), steps as (
        insert into events (job_id, seq, type, attempt, solve_time, stage, objective, bound, detail, found_by, bound_by)
        select j.id, s.seq, s.type, j.attempt, s.solve_time, s.stage, s.objective, s.bound, s.detail, s.found_by, s.bound_by
        from j, json_to_recordset(:steps::json) s(
          seq bigint, type text, solve_time float8, stage int, objective float8, bound float8, detail text, found_by text, bound_by text)
        on conflict do nothing
      ), finished as (
        insert into events (job_id, seq, type, attempt, solve_time, stage, objective, bound, state, termination, detail)
        select id, last_event, 'finished', attempt, solve_time, stage, objective, bound, state, termination, error
        from j where :ends
      ), kept as (
        insert into solutions
        select j.id, k.number, k.stage, k.solve_time, k.bound, (:answers::bytea[])[k.position]
        from j, rows from (json_to_recordset(:kept::json) as (number int, stage int, solve_time float8, bound float8))
          with ordinality k(number, stage, solve_time, bound, position)
        on conflict (job_id, number) do update set answer = excluded.answer
      ), logged as (
        insert into logs select id, attempt, :logPart, :log from j where length(:log::bytea) > 0
        on conflict do nothing
      )
      select cancel_requested from j
      """;

  public enum Verdict {
    GO_ON,
    CANCEL,
    LEASE_LOST
  }

  public Verdict write(Lease held, ProgressUpdate update) {
    JobProgress progress = update.progress();
    ProgressUpdate.Ending ending = update.ending();
    Evidence evidence = ending == null ? null : ending.evidence();
    byte[][] answers =
        update.solutions().stream()
            .map(kept -> ResultRows.pack(kept.answer()))
            .toArray(byte[][]::new);
    return database.query(
        WRITE,
        query ->
            query
                .bind("id", held.job())
                .bind("attempt", held.attempt())
                .bind("lease", lease.toMillis() / 1000.0)
                .bind("lastEvent", progress.lastEvent())
                .bind("stagesDone", Json.write(progress.stagesDone()))
                .bind("stage", progress.stage())
                .bind("objectiveName", ResultRows.text(progress.objectiveName()))
                .bind("sense", ResultRows.text(progress.sense()))
                .bind("objective", progress.objective())
                .bind("bound", progress.bound())
                .bind("solutionCount", progress.solutionCount())
                .bind("solver", progress.solver())
                .bind("solverVersion", progress.solverVersion())
                .bind("foundBy", ResultRows.text(progress.foundBy()))
                .bind("boundBy", progress.boundBy())
                .bind("fingerprint", progress.fingerprint())
                .bind("solveTime", progress.solveTime())
                .bind("steps", Json.write(update.steps()))
                .bind("kept", Json.write(update.solutions()))
                .bind(
                    "answers",
                    (position, statement, context) -> statement.setObject(position, answers))
                .bind("logPart", update.logPart())
                .bind("log", update.log().getBytes(StandardCharsets.UTF_8))
                .bind("ends", ending != null)
                .bind("outcome", "finished")
                .bind("detail", (String) null)
                .bind("state", ending == null ? null : ending.state().toString())
                .bind("termination", ending == null ? null : ending.termination().toString())
                .bind("proof", evidence == null ? null : evidence.proof().toString())
                .bind("proofDetail", evidence == null ? null : ResultRows.text(evidence.detail()))
                .bind("error", ending == null ? null : ResultRows.text(ending.error()))
                .bind(
                    "explanation",
                    ending == null || ending.explanation() == null
                        ? null
                        : Json.write(ending.explanation()))
                .bind("warnings", ending == null ? null : Json.write(ending.warnings()))
                .mapTo(Boolean.class)
                .findOne()
                .map(cancel -> cancel ? Verdict.CANCEL : Verdict.GO_ON)
                .orElse(Verdict.LEASE_LOST));
  }
}
