package io.solveq.db.internal.studies;

import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.instances.Instances;
import io.solveq.db.internal.jobs.History;
import io.solveq.db.internal.jobs.Jobs;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Reads, lists, cancels and deletes studies, always within a tenant. */
public final class Studies {
  private final Jdbi jdbi;
  private final Instances instances;

  public Studies(Database database) {
    jdbi = database.jdbi();
    instances = new Instances(database);
  }

  /** A study and its jobs at one moment. */
  public record Snapshot(StoredStudy study, List<StudyMember> members) {}

  /** Which studies to list. Every part that is set must match. */
  public record Filter(
      @Nullable String kind,
      @Nullable String state,
      @Nullable String model,
      @Nullable String idPrefix) {}

  public Optional<StoredStudy> find(String tenant, UUID id) {
    return jdbi.withHandle(handle -> find(handle, tenant, id));
  }

  public Optional<Snapshot> snapshot(String tenant, UUID id) {
    return jdbi.inTransaction(
        transaction -> {
          transaction.execute("set transaction isolation level repeatable read, read only");
          return find(transaction, tenant, id)
              .map(study -> new Snapshot(study, new StudyMembers(transaction, id).all()));
        });
  }

  /** Newest first. */
  public List<StoredStudy> list(
      String tenant, Filter filter, History.@Nullable After after, int limit) {
    return jdbi.withHandle(
        handle ->
            handle
                .createQuery(
                    """
                    select * from studies
                    where tenant = :tenant and (created_at, id) < (coalesce(:time::timestamptz, 'infinity'), :id::uuid)
                      and kind = coalesce(:kind, kind) and state = coalesce(:state, state) and model = coalesce(:model, model)
                      and starts_with(replace(id::text, '-', ''), lower(replace(coalesce(:idPrefix, ''), '-', '')))
                    order by created_at desc, id desc limit :limit
                    """)
                .bindMethods(filter)
                .bind("tenant", tenant)
                .bind("time", after == null ? null : after.createdAt().toString())
                .bind("id", (after == null ? new UUID(0, 0) : after.id()).toString())
                .bind("limit", limit)
                .map(StoredStudy::read)
                .list());
  }

  /** Only sets the flag. The study's next step cancels its jobs. */
  public void cancel(String tenant, UUID id) {
    jdbi.useHandle(
        handle ->
            handle.execute(
                "update studies set cancel_requested = true, stopping = true where id = ? and tenant = ? and finished_at is null",
                id,
                tenant));
  }

  /** Removes a study if it has ended, with its jobs and the instances that no other job uses. */
  public void delete(String tenant, UUID id) {
    Set<String> freed =
        jdbi.withHandle(
            handle ->
                handle
                    .select(
                        """
                        with s as (delete from studies where id = ? and tenant = ? and finished_at is not null returning id)
                        delete from jobs where study_id = (select id from s) returning instance_hash
                        """,
                        id,
                        tenant)
                    .mapTo(String.class)
                    .set());
    freed.forEach(hash -> instances.forget(tenant, hash));
  }

  /**
   * The last event of each of these studies, and whether it has ended. Deleted ones are left out.
   */
  public List<Jobs.Position> positions(Collection<UUID> ids) {
    return jdbi.withHandle(
        handle ->
            handle
                .createQuery(
                    "select id, last_event, finished_at is not null from studies where id = any (:ids)")
                .bindArray("ids", UUID.class, ids)
                .map(
                    (row, context) ->
                        new Jobs.Position(
                            row.getObject(1, UUID.class), row.getLong(2), row.getBoolean(3)))
                .list());
  }

  private static Optional<StoredStudy> find(Handle handle, String tenant, UUID id) {
    return handle
        .select("select * from studies where id = ? and tenant = ?", id, tenant)
        .map(StoredStudy::read)
        .findOne();
  }
}
