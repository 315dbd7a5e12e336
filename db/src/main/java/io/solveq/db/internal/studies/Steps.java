package io.solveq.db.internal.studies;

import io.solveq.common.JobState;
import io.solveq.common.Study;
import io.solveq.common.StudyEvent;
import io.solveq.common.StudyResult;
import io.solveq.common.internal.Json;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.instances.Instances;
import io.solveq.db.internal.jobs.NewJob;
import io.solveq.db.internal.workers.Workers;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;

/**
 * Moves studies on. A step reads a study's jobs, decides and adds new jobs in one transaction under
 * the study's row lock, so it happens once however many replicas try and wherever one dies.
 */
public record Steps(Database database) {
  /** {@code freeSlots} are those of the study's pool that no one else's job is running in. */
  public record Situation(StoredStudy study, List<StudyMember> members, int freeSlots) {}

  /** What is left to do after a step's commit. */
  public record Taken(
      StoredStudy study, List<NewJob> added, List<StudyResult> open, boolean stopsOpenJobs) {}

  /**
   * The open studies, and for each whether a job has moved since its last step or must be stopped.
   */
  public Map<UUID, Boolean> open() {
    return database.query(
        """
                    select s.id, s.stopping or exists (
                      select from study_jobs m left join jobs j on j.id = m.job_id
                      where m.study_id = s.id and not m.ended and j.last_event is distinct from m.seen_event)
                    from studies s where s.finished_at is null
                    """,
        query ->
            query
                .map((row, context) -> Map.entry(row.getObject(1, UUID.class), row.getBoolean(2)))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** Empty if the study has ended, or another step of it is under way. */
  public Optional<Taken> take(UUID id, Function<Situation, Decision> rules) {
    Optional<Taken> taken =
        database.inTransaction(
            transaction ->
                transaction
                    .select(
                        "select * from studies where id = ? and finished_at is null for no key update skip locked",
                        id)
                    .map(StoredStudy::read)
                    .findOne()
                    .map(study -> take(transaction, study, rules)));
    taken
        .map(Taken::study)
        .filter(study -> study.state().hasEnded())
        .ifPresent(
            study ->
                new Instances(database).forget(study.tenant(), study.plan().instance().hash()));
    return taken;
  }

  private static Taken take(
      Handle transaction, StoredStudy study, Function<Situation, Decision> rules) {
    // Unpacking a large solution takes time, and this transaction locks no job.
    transaction.execute("set local idle_in_transaction_session_timeout = '30s'");
    StudyMembers rows = new StudyMembers(transaction, study.id());
    List<StudyResult> justEnded = rows.refresh();
    List<StudyMember> members = rows.all();
    Decision decision = rules.apply(new Situation(study, members, freeSlots(transaction, study)));
    List<NewMember> added = study.cancelRequested() ? List.of() : decision.added();
    for (int i = 0; i < added.size(); i++) {
      rows.storeJob(added.get(i));
      rows.link(added.get(i), members.size() + i);
    }

    List<StudyResult> open =
        members.stream().filter(member -> !member.hasEnded()).map(StudyMember::result).toList();
    int running = (int) open.stream().filter(result -> result.state() == JobState.RUNNING).count();
    Study.JobCounts counts =
        new Study.JobCounts(
            members.size() + added.size(),
            open.size() - running + added.size(),
            running,
            members.size() - open.size());
    Summary summary = decision.summary();
    JobState state = state(study, counts, summary);
    boolean stops = decision.stopsOpenJobs() || study.cancelRequested();
    long lastEvent = report(transaction, study, state, counts, summary, justEnded);
    StoredStudy after =
        transaction
            .createQuery(
                """
                update studies set state = :state, counts = :counts::json, summary = :summary::json,
                  stopping = :stops, last_event = :lastEvent,
                  held_instance = case when not :ends then held_instance end,
                  finished_at = case when :ends then clock_timestamp() end
                where id = :id returning *
                """)
            .bind("id", study.id())
            .bind("state", state.toString())
            .bind("counts", Json.write(counts))
            .bind("summary", Json.write(summary))
            .bind("stops", stops)
            .bind("lastEvent", lastEvent)
            .bind("ends", state.hasEnded())
            .map(StoredStudy::read)
            .one();
    return new Taken(after, added.stream().map(NewMember::job).toList(), open, stops);
  }

  private static JobState state(StoredStudy study, Study.JobCounts counts, Summary summary) {
    if (counts.ended() < counts.total()) {
      return counts.queued() == counts.total() ? study.state() : JobState.RUNNING;
    } else if (study.cancelRequested()) {
      return JobState.CANCELED;
    }
    return summary.error() == null ? JobState.SUCCEEDED : JobState.FAILED;
  }

  /** Appends the step's events, and returns the number of the last. */
  private static long report(
      Handle transaction,
      StoredStudy before,
      JobState state,
      Study.JobCounts counts,
      Summary summary,
      List<StudyResult> justEnded) {
    Instant now = transaction.select("select clock_timestamp()").mapTo(Instant.class).one();
    long next = before.lastEvent() + 1;
    List<StudyEvent> events = new ArrayList<>();
    if (before.state() == JobState.QUEUED && state != JobState.QUEUED) {
      events.add(new StudyEvent(next++, "started", now, JobState.RUNNING, counts, null, null));
    }
    if (!Objects.equals(summary.best(), before.summary().best())) {
      events.add(
          new StudyEvent(next++, "best", now, JobState.RUNNING, counts, null, summary.best()));
    }
    for (StudyResult result : justEnded) {
      events.add(new StudyEvent(next++, "result", now, JobState.RUNNING, counts, result, null));
    }
    if (state.hasEnded()) {
      events.add(new StudyEvent(next++, "finished", now, state, counts, null, summary.best()));
    }
    events.forEach(event -> StudyEvents.append(transaction, before.id(), event));
    return next - 1;
  }

  private static int freeSlots(Handle transaction, StoredStudy study) {
    return transaction
        .createQuery(
            "select (select coalesce(sum(slots), 0) from workers w where pool = :pool and not draining and"
                + Workers.IS_LIVE
                + ") - (select count(*) from jobs where state = 'running' and pool = :pool and study_id is distinct from :id)")
        .bind("pool", study.plan().template().pool())
        .bind("id", study.id())
        .mapTo(Integer.class)
        .one();
  }
}
