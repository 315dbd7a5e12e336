package io.solveq.e2e.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.zaxxer.hikari.HikariDataSource;
import io.solveq.common.internal.Json;
import io.solveq.db.internal.connection.DatabaseAddress;
import io.solveq.e2e.jobs.Knapsacks;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jdbi.v3.core.Jdbi;
import org.jobrunr.scheduling.JobRequestScheduler;

/** The submitter's side of a peer, whose worker is a {@link QueueWorker} process. */
final class JobQueue implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /** db-scheduler leaves its table to its users. */
  private static final String TABLES =
      """
      create table results (id uuid primary key, input text not null, result text not null);
      create table scheduled_tasks (
        task_name text, task_instance text, primary key (task_name, task_instance),
        task_data bytea, version bigint not null, picked boolean not null, picked_by text,
        execution_time timestamptz not null, last_heartbeat timestamptz, priority smallint,
        last_success timestamptz, last_failure timestamptz, consecutive_failures int);
      create index on scheduled_tasks (execution_time)
      """;

  private final String name;
  private final Duration poll;
  private final HikariDataSource pool;
  private final Jdbi jdbi;
  private final BiConsumer<UUID, String> enqueue;
  private final Process worker;

  private JobQueue(String kind, DatabaseAddress address, Duration poll) throws IOException {
    this.name = kind + ", polling every " + poll.toMillis() + " ms";
    this.poll = poll;
    pool = QueueWorker.pool(address);
    jdbi = Jdbi.create(pool);
    jdbi.useHandle(handle -> handle.createScript(TABLES).execute());
    enqueue = kind.equals(QueueWorker.JOBRUNR) ? throughJobRunr() : throughDbScheduler();
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Dsolveq.checkout=" + TestStack.CHECKOUT,
                "-cp",
                System.getProperty("java.class.path"),
                QueueWorker.class.getName(),
                kind,
                poll.toString())
            .redirectErrorStream(true)
            .redirectOutput(
                ProcessBuilder.Redirect.appendTo(Benchmarks.FOLDER.resolve("peers.log").toFile()));
    builder
        .environment()
        .putAll(
            Map.of(
                "SOLVEQ_DB_URL",
                address.url(),
                "SOLVEQ_DB_USER",
                address.user(),
                "SOLVEQ_DB_PASSWORD",
                address.password()));
    worker = builder.start();
  }

  static JobQueue dbScheduler(BenchmarkStack service, String database, Duration poll)
      throws IOException {
    return new JobQueue("db-scheduler", service.newDatabase(database), poll);
  }

  /** It refuses to poll more often. */
  static JobQueue jobRunr(BenchmarkStack service) throws IOException {
    return new JobQueue(QueueWorker.JOBRUNR, service.newDatabase("jobrunr"), Duration.ofSeconds(5));
  }

  private BiConsumer<UUID, String> throughJobRunr() {
    JobRequestScheduler scheduler = QueueWorker.jobRunr(pool).initialize().getJobRequestScheduler();
    return (id, input) -> scheduler.enqueue(id, new QueueWorker.Request(id, input));
  }

  private BiConsumer<UUID, String> throughDbScheduler() {
    SchedulerClient client = SchedulerClient.Builder.create(pool, QueueWorker.TASK).build();
    return (id, input) ->
        client.scheduleIfNotExists(QueueWorker.TASK.instance(id.toString(), input), Instant.now());
  }

  String name() {
    return name;
  }

  Duration poll() {
    return poll;
  }

  UUID submit(Knapsacks knapsack) {
    UUID id = UUID.randomUUID();
    enqueue.accept(id, Json.write(knapsack));
    return id;
  }

  long finished() {
    return jdbi.withHandle(
        handle -> handle.select("select count(*) from results").mapTo(Long.class).one());
  }

  /** Asks seldom while much is left, since counting takes CPU from the worker. */
  void awaitFinished(long count) throws InterruptedException {
    Instant giveUp = Instant.now().plus(PATIENCE);
    for (long left = count - finished(); left > 0; left = count - finished()) {
      assertThat(Instant.now()).as("see peers.log").isBefore(giveUp);
      Thread.sleep(Math.max(2, left / 4));
    }
  }

  DirectSolvers.Packed awaitResult(UUID id) throws InterruptedException {
    for (Instant giveUp = Instant.now().plus(PATIENCE);
        Instant.now().isBefore(giveUp);
        Thread.sleep(1)) {
      Optional<String> result =
          jdbi.withHandle(
              handle ->
                  handle
                      .select("select result from results where id = ?", id)
                      .mapTo(String.class)
                      .findOne());
      if (result.isPresent()) {
        return Json.read(result.get(), DirectSolvers.Packed.class);
      }
    }
    throw new AssertionError(name + " gave no result; see peers.log");
  }

  /** In cores. */
  double idleCpu() throws InterruptedException {
    List<ProcessHandle> processes = new ArrayList<>(List.of(worker.toHandle()));
    jdbi.withHandle(
            handle ->
                handle
                    .select("select pid from pg_stat_activity where datname = current_database()")
                    .mapTo(Long.class)
                    .list())
        .forEach(pid -> ProcessHandle.of(pid).ifPresent(processes::add));
    double before = Footprint.cpuSeconds(processes);
    Thread.sleep(5000);
    return (Footprint.cpuSeconds(processes) - before) / 5;
  }

  @Override
  public void close() {
    worker.destroyForcibly().onExit().join();
    pool.close();
  }
}
