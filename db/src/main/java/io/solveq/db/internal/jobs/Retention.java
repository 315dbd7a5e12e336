package io.solveq.db.internal.jobs;

import io.solveq.common.internal.Chores;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.instances.Instances;
import java.time.Duration;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** Removes what ended long ago, in batches that are small enough to hold up nothing else. */
public final class Retention {
  private static final int BATCH = 200;

  private final Jdbi jdbi;
  private final Instances instances;
  private final Duration age;

  public Retention(Database database, Duration age) {
    this.jdbi = database.jdbi();
    this.instances = new Instances(database);
    this.age = age;
  }

  private record Freed(String tenant, String hash) {}

  public void run() {
    boolean more;
    do {
      List<Freed> freed =
          jdbi.withHandle(
              handle ->
                  handle
                      .select(
                          expired("jobs") + " returning tenant, instance_hash",
                          age.toSeconds(),
                          BATCH)
                      .map(
                          (row, context) ->
                              new Freed(row.getString("tenant"), row.getString("instance_hash")))
                      .list());
      freed.stream()
          .distinct()
          .forEach(instance -> instances.forget(instance.tenant(), instance.hash()));
      int studies =
          jdbi.withHandle(handle -> handle.execute(expired("studies"), age.toSeconds(), BATCH));
      more = freed.size() == BATCH || studies == BATCH;
    } while (more && Chores.pause(Duration.ofMillis(100)));
  }

  private static String expired(String table) {
    return "delete from "
        + table
        + " where id in (select id from "
        + table
        + " where finished_at < now() - make_interval(secs => ?) limit ? for update skip locked)";
  }
}
