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
import org.jspecify.annotations.Nullable;

/** Reads, lists, cancels and deletes studies, always within a tenant. */
public record Studies(Database database) {
  /** A study and its jobs at one moment. */
  public record Snapshot(StoredStudy study, List<StudyMember> members) {}

  /** Which studies to list. Every part that is set must match. */
  public record Filter(
      @Nullable String kind,
      @Nullable String state,
      @Nullable String model,
      @Nullable String idPrefix) {}

  public Optional<StoredStudy> find(String tenant, UUID id) {
    return database.jdbi().withHandle(handle -> find(handle, tenant, id));
  }

  public Optional<Snapshot> snapshot(String tenant, UUID id) {
    return database.inTransaction(
        transaction -> {
          transaction.execute("set transaction isolation level repeatable read, read only");
          return find(transaction, tenant, id)
              .map(study -> new Snapshot(study, new StudyMembers(transaction, id).all()));
        });
  }

  /** Newest first. */
  public List<StoredStudy> list(
      String tenant, Filter filter, History.@Nullable After after, int limit) {
    return database.query(
        """
                    select * from studies
                    where tenant = :tenant and (created_at, id) < (coalesce(:time::timestamptz, 'infinity'), :id::uuid)
                      and kind = coalesce(:kind, kind) and state = coalesce(:state, state) and model = coalesce(:model, model)
                      and starts_with(replace(id::text, '-', ''), lower(replace(coalesce(:idPrefix, ''), '-', '')))
                    order by created_at desc, id desc limit :limit
                    """,
        query ->
            query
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
    database.execute(
        "update studies set cancel_requested = true, stopping = true where id = ? and tenant = ? and finished_at is null",
        id,
        tenant);
  }

  /** Removes a study if it has ended, with its jobs and the instances that no other job uses. */
  public void delete(String tenant, UUID id) {
    List<String> freed =
        database.list(
            String.class,
            """
                        with s as (delete from studies where id = ? and tenant = ? and finished_at is not null returning id)
                        delete from jobs where study_id = (select id from s) returning instance_hash
                        """,
            id,
            tenant);
    Set.copyOf(freed).forEach(hash -> new Instances(database).forget(tenant, hash));
  }

  /**
   * The last event of each of these studies, and whether it has ended. Deleted ones are left out.
   */
  public List<Jobs.Position> positions(Collection<UUID> ids) {
    return database.list(
        Jobs.Position.class,
        "select id, last_event, finished_at is not null as ended from studies where id = any (?)",
        (Object) ids.toArray(UUID[]::new));
  }

  private static Optional<StoredStudy> find(Handle handle, String tenant, UUID id) {
    return handle
        .select("select * from studies where id = ? and tenant = ?", id, tenant)
        .map(StoredStudy::read)
        .findOne();
  }
}
