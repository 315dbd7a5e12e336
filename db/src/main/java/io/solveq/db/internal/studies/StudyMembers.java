package io.solveq.db.internal.studies;

import io.solveq.common.JobState;
import io.solveq.common.ObjectiveSense;
import io.solveq.common.Proof;
import io.solveq.common.StudyResult;
import io.solveq.common.Termination;
import io.solveq.common.internal.Gaps;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.db.internal.connection.ResultRows;
import io.solveq.db.internal.jobs.NewJob;
import io.solveq.db.internal.jobs.Submissions;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The rows that tie jobs to one study, within the caller's transaction. */
final class StudyMembers {
  private final Handle transaction;
  private final UUID study;

  StudyMembers(Handle transaction, UUID study) {
    this.transaction = transaction;
    this.study = study;
  }

  /** What the SQL function job_standing gives. */
  record Standing(
      JobState state,
      @Nullable Termination termination,
      long lastEvent,
      int stage,
      @Nullable String objectiveName,
      @Nullable ObjectiveSense sense,
      @Nullable Double objective,
      @Nullable Double bound,
      @Nullable Proof proof,
      int solutionCount,
      @Nullable String solver,
      double solveTime,
      @Nullable String error) {}

  /** In the order in which they were added. */
  List<StudyMember> all() {
    return transaction
        .select(
            "select result, threshold from study_jobs where study_id = ? order by number", study)
        .map(
            (row, context) ->
                new StudyMember(result(row), row.getObject("threshold", Double.class)))
        .list();
  }

  /**
   * Stores the job alone, since the study's row needs its instance and {@link #link} needs that
   * row.
   */
  void storeJob(NewMember member) {
    NewJob job = member.job();
    Optional<Answer> start = Optional.ofNullable(member.startFrom()).flatMap(this::lastAnswer);
    Submissions.insert(
        transaction,
        start.isEmpty()
            ? job
            : new NewJob(
                job.id(),
                job.request(),
                job.instance(),
                job.upload(),
                new NewJob.Start(start.get().values(), false),
                job.origin(),
                job.warnings()));
  }

  void link(NewMember member, int number) {
    UUID job = member.job().id();
    StudyResult queued =
        new StudyResult(
            job,
            member.label(),
            member.settings(),
            JobState.QUEUED,
            null,
            1,
            null,
            null,
            null,
            null,
            null,
            null,
            Map.of(),
            null,
            0,
            null);
    transaction.execute(
        "insert into study_jobs (job_id, study_id, number, threshold, result) values (?, ?, ?, ?::float8, ?::json)",
        job,
        study,
        number,
        member.threshold(),
        Json.write(queued));
  }

  /** Brings each open row up to date with its job, and returns the results of those that ended. */
  List<StudyResult> refresh() {
    List<Map.Entry<StudyResult, Standing>> moved =
        transaction
            .select(
                """
                select m.result, coalesce(m.remains, job_standing(j)) as standing
                from study_jobs m left join jobs j on j.id = m.job_id
                where m.study_id = ? and not m.ended and j.last_event is distinct from m.seen_event
                order by m.number
                """,
                study)
            .map(
                (row, context) ->
                    Map.entry(result(row), Json.read(row.getString("standing"), Standing.class)))
            .list();
    return moved.stream()
        .map(member -> update(member.getKey(), member.getValue()))
        .filter(result -> result.state().hasEnded())
        .toList();
  }

  private StudyResult update(StudyResult old, Standing job) {
    Map<String, Double> objectives =
        job.state().hasEnded() && job.solutionCount() > 0
            ? lastAnswer(old.jobId()).map(Answer::objectives).orElse(Map.of())
            : Map.of();
    StudyResult result =
        new StudyResult(
            old.jobId(),
            old.label(),
            old.settings(),
            job.state(),
            job.termination(),
            job.stage(),
            job.objectiveName(),
            job.sense(),
            job.objective(),
            job.bound(),
            Gaps.relative(job.objective(), job.bound()),
            job.proof(),
            objectives,
            job.solver(),
            job.solveTime(),
            job.error());
    transaction
        .createUpdate(
            """
            update study_jobs set result = :result::json, seen_event = :event, ended = :ended,
              remains = case when not :ended then remains end, answer = case when not :ended then answer end
            where job_id = :job
            """)
        .bind("result", Json.write(result))
        .bind("event", job.lastEvent())
        .bind("ended", job.state().hasEnded())
        .bind("job", old.jobId())
        .execute();
    return result;
  }

  /** One statement looks in both places, so a deletion cannot fall between two looks. */
  private Optional<Answer> lastAnswer(UUID job) {
    return transaction
        .select(
            """
            select coalesce(m.answer, (select s.answer from solutions s where s.job_id = m.job_id order by s.number desc limit 1))
            from study_jobs m where m.job_id = ?
            """,
            job)
        .mapTo(byte[].class)
        .findOne()
        .map(packed -> ResultRows.unpack(packed, Answer.class));
  }

  private static StudyResult result(ResultSet row) throws SQLException {
    return Json.read(row.getString("result"), StudyResult.class);
  }
}
