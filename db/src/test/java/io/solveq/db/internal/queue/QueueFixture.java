package io.solveq.db.internal.queue;

import io.solveq.common.Event;
import io.solveq.common.Job;
import io.solveq.common.ObjectiveSense;
import io.solveq.common.Options;
import io.solveq.common.Proof;
import io.solveq.common.Termination;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.Evidence;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.instances.InstanceRef;
import io.solveq.db.internal.instances.Upload;
import io.solveq.db.internal.jobs.Jobs;
import io.solveq.db.internal.jobs.NewJob;
import io.solveq.db.internal.jobs.Submissions;
import io.solveq.db.internal.queue.Claims.Capacity;
import io.solveq.db.internal.results.Events;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A pool of its own, in which tests play the worker and the sweeper. */
final class QueueFixture {
  static final Duration LEASE = Duration.ofSeconds(10);

  final String pool = UUID.randomUUID().toString();
  final Jobs jobs;
  final Requeues requeues;
  final ProgressWrites writes;
  private final Database database;
  List<String> trusted;

  QueueFixture(Database database) {
    this.database = database;
    jobs = new Jobs(database);
    requeues = new Requeues(database);
    writes = new ProgressWrites(database, LEASE);
  }

  UUID submit() {
    return submit("a", 0, 1);
  }

  UUID submit(String tenant, int priority, int threads) {
    return submit(tenant, priority, threads, "knapsack", null);
  }

  UUID submit(String tenant, int priority, int threads, String model, String digest) {
    Upload upload =
        Upload.of(List.of(new Upload.Part("in", 1, () -> new ByteArrayInputStream(new byte[1]))));
    Options options = Json.read("{\"threads\": " + threads + "}", Options.class);
    NewJob.Request request =
        new NewJob.Request(
            null,
            model,
            "1",
            digest,
            null,
            "v",
            Json.MAPPER.createObjectNode(),
            options,
            List.of(),
            null,
            Map.of(),
            priority,
            pool);
    return new Submissions(database)
        .store(
            new NewJob(
                UUID.randomUUID(),
                request,
                new InstanceRef(tenant, upload.hash(), upload.names()),
                upload,
                null,
                new NewJob.Origin(null, null, null, null),
                List.of()))
        .job()
        .id();
  }

  Claims.Outcome offer(String worker, int freeThreads, String ability) {
    return new Claims(database, LEASE)
        .claim(
            new Claims.Offer(
                worker,
                pool,
                List.of(ability),
                trusted,
                new Capacity(4, 4000),
                new Capacity(freeThreads, 4000),
                new Capacity(1, 1000)));
  }

  Claims.Outcome offer(String worker, int freeThreads) {
    return offer(worker, freeThreads, Claims.ability("knapsack", "v", "1"));
  }

  Claim claim() {
    return offer("w", 4).claim();
  }

  Job job(UUID id) {
    return jobs.find("a", id).orElseThrow().job();
  }

  List<String> eventTypes(UUID id) {
    return new Events(database).after(id, 0, 100).stream().map(Event::type).toList();
  }

  /** One bound, and an ending unless {@code termination} is null. */
  static ProgressUpdate progress(Claim claim, double bound, Termination termination) {
    long seq = claim.progress().lastEvent() + 1;
    JobProgress standing =
        new JobProgress(
            seq,
            List.of(),
            "cost",
            ObjectiveSense.MINIMIZE,
            null,
            bound,
            0,
            "highs",
            "1",
            null,
            "highs",
            1,
            null);
    return new ProgressUpdate(
        standing,
        List.of(new ProgressUpdate.Step(seq, "bound", 1, 1, null, bound, null, null, "highs")),
        List.of(),
        0,
        "line\0\n",
        termination == null
            ? null
            : new ProgressUpdate.Ending(
                termination, new Evidence(Proof.CERTIFIED, "Checked."), null, null, List.of()));
  }

  void expireLeases() {
    requeues.expireLeases(database.now().plus(LEASE));
  }
}
