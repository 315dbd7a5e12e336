package io.solveq.db.internal.jobs;

import io.solveq.common.internal.Chores;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.instances.Instances;
import io.solveq.db.internal.models.UnusedVersions;
import java.time.Duration;
import java.util.List;

/** Removes what ended long ago, in batches that are small enough to hold up nothing else. */
public record Retention(Database database, Duration age) {
  private static final int BATCH = 200;

  private record Freed(String tenant, String hash) {}

  public void run() {
    boolean more;
    do {
      List<Freed> freed =
          database.list(
              Freed.class,
              expired("jobs") + " returning tenant, instance_hash as hash",
              age.toSeconds(),
              BATCH);
      freed.stream()
          .distinct()
          .forEach(instance -> new Instances(database).forget(instance.tenant(), instance.hash()));
      int studies = database.execute(expired("studies"), age.toSeconds(), BATCH);
      more = freed.size() == BATCH || studies == BATCH;
    } while (more && Chores.pause(Duration.ofMillis(100)));
    new UnusedVersions(database).removeOlderThan(age);
  }

  private static String expired(String table) {
    return "delete from "
        + table
        + " where id in (select id from "
        + table
        + " where finished_at < now() - make_interval(secs => ?) limit ? for update skip locked)";
  }
}
