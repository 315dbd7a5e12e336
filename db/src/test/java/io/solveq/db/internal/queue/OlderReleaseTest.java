package io.solveq.db.internal.queue;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Job;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.TestPostgres;
import io.solveq.db.internal.workers.WorkerLevel;
import io.solveq.db.internal.workers.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The processes of release 0.1.0 share the database with this one's during an upgrade. */
class OlderReleaseTest {
  private static final String ABILITY = Claims.ability("knapsack", "v", "1");

  @AutoClose private static final Database DATABASE = TestPostgres.migrated(8);

  private final QueueFixture queue = new QueueFixture(DATABASE);

  @Test
  void anOldWorkerPassesByNewJobsAndRunsTheOldOnesBehindThem() throws IOException {
    UUID urgent = queue.submit("a", 9, 2);
    UUID old = acceptedByOldApi(null);

    assertThat(claimedByOldWorker()).contains(old);
    assertThat(claimedByOldWorker()).isEmpty();
    Claim claim = queue.claim();
    assertThat(claim.job().id()).isEqualTo(urgent);
    assertThat(claim.options().threads()).isEqualTo(2);
    queue.expireLeases();
    assertThat(claimedByOldWorker()).contains(old);
    assertThat(claimedByOldWorker()).isEmpty();
  }

  @Test
  void aNewWorkerRunsAnOldJobWithItsThreadsAndReadsItsFilesAsBefore() {
    queue.submit("a", -1, 1);
    UUID old = acceptedByOldApi(null);

    assertThat(queue.claim().job())
        .extracting(Job::id, job -> job.options().threads(), Job::encoding)
        .containsExactly(old, 3, "solveq-0.1.0");
  }

  @Test
  void thisReleasesWorkerPassesByTheJobsOfALaterOne() {
    UUID later = queue.submit("a", 9, 1);
    UUID own = queue.submit();
    execute("update jobs set worker_level = ? where id = ?", WorkerLevel.CURRENT + 1, later);

    assertThat(queue.claim().job().id()).isEqualTo(own);
    assertThat(queue.claim()).isNull();
  }

  @Test
  void aJobSaysSoWhileThereAreOnlyOldWorkers() {
    UUID id = queue.submit();
    UUID old = acceptedByOldApi(null);
    execute(
        "insert into workers (id, pool, slots, threads, memory_mb, models, abilities, draining)"
            + " values (?, ?, 1, 4, 4000, '{}', array[?], false)",
        "old-" + queue.pool,
        queue.pool,
        ABILITY);
    assertThat(queue.job(id).waitingReason()).contains("older release");
    assertThat(queue.job(old).waitingReason()).isNull();

    new Workers(DATABASE)
        .announce(
            new Workers.Presence(
                "new-" + queue.pool, queue.pool, 1, 4, 4000, Map.of(), List.of(ABILITY)),
            false,
            null);
    assertThat(queue.job(id).waitingReason()).isNull();
  }

  @Test
  void aJobThatAnOldApiAddsToANewStudyLosesNothingOfItsRequest() throws IOException {
    UUID study = UUID.randomUUID();
    UUID first = queue.submit();
    execute(
        "insert into studies (id, tenant, kind, model, request, plan, request_hash, counts, summary)"
            + " values (?, 'a', 'pareto', 'm', '{}', '{}', '', '{}', '{}')",
        study);
    execute(
        "update jobs set study_id = ?, encoding = 'GBK', options = '{\"confirm\": \"always\"}' where id = ?",
        study,
        first);
    UUID added = acceptedByOldApi(study);

    assertThat(claimedByOldWorker()).isEmpty();
    assertThat(queue.job(added))
        .extracting(Job::encoding, job -> job.options().confirm())
        .containsExactly("GBK", "always");
  }

  /** It names only the columns of that release, and shares the instance of an earlier job. */
  private UUID acceptedByOldApi(@Nullable UUID study) {
    UUID id = UUID.randomUUID();
    execute(
        """
        insert into jobs (id, tenant, model, model_version, variant, parameters, options, changes, labels,
          priority, pool, wanted_threads, instance_hash, file_names, start_is_partial, warnings, study_id)
        select ?, 'a', model, '1', 'v', '{}', '{"threads": 3}', '[]', '{}', 0, pool, 3, instance_hash, file_names,
          false, '[]', ?::uuid
        from jobs where pool = ? limit 1
        """,
        id,
        study == null ? null : study.toString(),
        queue.pool);
    return id;
  }

  private Optional<UUID> claimedByOldWorker() throws IOException {
    return claimedByOldWorker(DATABASE, queue.pool, ABILITY);
  }

  /** By the largest worker that the release allows. */
  static Optional<UUID> claimedByOldWorker(Database database, String pool, String ability)
      throws IOException {
    String claim =
        Files.readString(
            Path.of(
                System.getProperty("solveq.checkout"),
                "e2e/src/test/resources/compat/claim-0.1.0.sql"));
    int memory = Integer.MAX_VALUE;
    return database
        .jdbi()
        .withHandle(
            handle ->
                handle
                    .createQuery(claim)
                    .bindMap(Map.of("worker", "old", "pool", pool, "lease", 10.0))
                    .bindMap(Map.of("allThreads", 4096, "freeThreads", 4096, "shareThreads", 1))
                    .bindMap(Map.of("allMemory", memory, "freeMemory", memory, "shareMemory", 1000))
                    .bindArray("abilities", String.class, List.of(ability))
                    .map(
                        (row, context) -> {
                          assertThat(row.getBoolean("fits"))
                              .as("it saves its cores for no job")
                              .isTrue();
                          return row.getObject("id", UUID.class);
                        })
                    .findOne());
  }

  private static void execute(String sql, @Nullable Object... arguments) {
    DATABASE.jdbi().useHandle(handle -> handle.execute(sql, arguments));
  }
}
