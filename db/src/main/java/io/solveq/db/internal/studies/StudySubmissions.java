package io.solveq.db.internal.studies;

import io.solveq.common.Study;
import io.solveq.common.StudyEvent;
import io.solveq.common.StudyKind;
import io.solveq.common.internal.Json;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.SqlFailures;
import io.solveq.db.internal.webhooks.Webhooks;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** Stores a study and its first jobs in one transaction. */
public record StudySubmissions(Database database) {
  private static final String INSERT =
      """
      insert into studies (id, tenant, kind, name, model, request, plan, idempotency_key, request_hash,
                           held_instance, counts, summary, last_event)
      values (:id, :tenant, :kind, :name, :model, :request::json, :plan::json, :key, :fingerprint,
              :held, :counts::json, :summary::json, 1)
      returning *
      """;

  /** Returns the new study, or the earlier one that has the same idempotency key. */
  public StoredStudy store(NewStudy study) {
    return SqlFailures.insertOnce(
        () -> database.inTransaction(transaction -> insert(transaction, study)),
        () -> withSameKey(study));
  }

  public Optional<StoredStudy> withSameKey(NewStudy study) {
    String select = "select * from studies where tenant = ? and idempotency_key = ?";
    return Optional.ofNullable(study.idempotencyKey())
        .flatMap(key -> database.find(StoredStudy::read, select, study.tenant(), key));
  }

  private static StoredStudy insert(Handle transaction, NewStudy study) {
    StudyMembers members = new StudyMembers(transaction, study.id());
    study.members().forEach(members::storeJob);
    int size = study.members().size();
    boolean grows = study.kind() == StudyKind.PARETO;
    StoredStudy stored =
        transaction
            .createQuery(INSERT)
            .bind("id", study.id())
            .bind("tenant", study.tenant())
            .bind("kind", study.kind().toString())
            .bind("name", study.name())
            .bind("model", study.plan().template().model())
            .bind("request", Json.write(study.request()))
            .bind("plan", Json.write(study.plan()))
            .bind("key", study.idempotencyKey())
            .bind("fingerprint", study.fingerprint())
            .bind("held", grows ? study.plan().instance().hash() : null)
            .bind("counts", Json.write(new Study.JobCounts(size, size, 0, 0)))
            .bind("summary", Json.write(new Summary(grows ? false : null, null, null, List.of())))
            .map(StoredStudy::read)
            .one();
    if (study.webhook() != null) {
      Webhooks.registerForStudy(transaction, study.tenant(), study.id(), study.webhook());
    }
    for (int number = 0; number < size; number++) {
      members.link(study.members().get(number), number);
    }
    StudyEvents.append(
        transaction,
        study.id(),
        new StudyEvent(
            1, "queued", stored.createdAt(), stored.state(), stored.counts(), null, null));
    return stored;
  }
}
