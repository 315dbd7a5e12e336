package io.solveq.db.internal.studies;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.JobState;
import io.solveq.common.StudyResult;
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

/** The rows that tie jobs to one study, within the caller's transaction. */
record StudyMembers(Handle transaction, UUID study) {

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
    List<Map.Entry<StudyResult, ObjectNode>> moved =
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
                    Map.entry(result(row), Json.read(row.getString("standing"), ObjectNode.class)))
            .list();
    return moved.stream()
        .map(member -> update(member.getKey(), member.getValue()))
        .filter(result -> result.state().hasEnded())
        .toList();
  }

  /** {@code job} is what the SQL function job_standing gives, with fields named as a result's. */
  private StudyResult update(StudyResult old, ObjectNode job) {
    ObjectNode json = Json.MAPPER.<ObjectNode>valueToTree(old).setAll(job);
    StudyResult now = Json.MAPPER.convertValue(json, StudyResult.class);
    json.put("relative_gap", Gaps.relative(now.objective(), now.bound()));
    if (now.state().hasEnded() && job.required("solution_count").asInt() > 0) {
      lastAnswer(old.jobId()).ifPresent(best -> json.putPOJO("objectives", best.objectives()));
    }
    StudyResult result = Json.MAPPER.convertValue(json, StudyResult.class);
    transaction
        .createUpdate(
            """
            update study_jobs set result = :result::json, seen_event = :event, ended = :ended,
              remains = case when not :ended then remains end, answer = case when not :ended then answer end
            where job_id = :job
            """)
        .bind("result", Json.write(result))
        .bind("event", job.required("last_event").asLong())
        .bind("ended", result.state().hasEnded())
        .bind("job", old.jobId())
        .execute();
    return result;
  }

  /**
   * From the job, or from the copy that its deletion left here. One statement reads both, so that a
   * deletion in between cannot hide it.
   */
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
