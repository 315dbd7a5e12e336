package io.solveq.worker.internal;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Metrics;
import io.solveq.bus.internal.Bus;
import io.solveq.common.internal.Chores;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.SolverProcess.Launch;
import io.solveq.common.internal.settings.CannotStart;
import io.solveq.common.internal.settings.Settings;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.models.OldPluginJobs;
import io.solveq.db.internal.models.TrustedJars;
import io.solveq.db.internal.models.VersionFiles;
import io.solveq.db.internal.queue.Claims;
import io.solveq.db.internal.workers.Workers;
import io.solveq.db.internal.workers.Workers.Presence;
import io.solveq.worker.internal.attempts.Telemetry;
import io.solveq.worker.internal.attempts.WorkerServices;
import io.solveq.worker.internal.slots.Dispatcher;
import io.solveq.worker.internal.slots.JobRehearsal;
import io.solveq.worker.internal.slots.Slot;
import io.solveq.worker.internal.slots.WarmSolver;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running worker: its slots, and the duties that feed them. */
final class Worker {
  private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

  /** How often an idle worker looks for a job unasked, in case its Kafka record was lost. */
  private static final Duration LOOK_ANYWAY = Duration.ofSeconds(1);

  /** A new member of a share group gets no records for up to this long. */
  private static final Duration TIME_TO_JOIN = Duration.ofSeconds(10);

  private static final Duration LOOK_WHILE_JOINING = Duration.ofMillis(100);
  private static final Duration TIME_TO_HAND_BACK = Duration.ofSeconds(8);

  private final WorkerSettings settings;
  private final WorkFolder folder;
  private final Database database;
  private final Bus bus;
  private final TrustedJars trusted;
  private final Workers workers;
  private final Presence presence;
  private final Dispatcher dispatcher;
  private final List<Slot> slots = new ArrayList<>();
  private final Chores chores = new Chores();

  Worker(Settings environment) {
    settings = WorkerSettings.of(environment);
    trusted = new TrustedJars(environment);
    folder = WorkFolder.open(environment);
    Launch launch = folder.launch(settings.capacity().memoryMb());
    List<WarmSolver> solvers =
        Stream.generate(() -> new WarmSolver(launch)).limit(settings.slots()).toList();
    database = Database.open(environment, settings.slots() + 3, Database.Planning.ONCE_BY_INDEX);
    bus = Bus.open(environment, settings.pool());
    workers = new Workers(database);
    presence = presence(solvers);
    dispatcher =
        new Dispatcher(
            settings, presence.abilities(), new Claims(database, settings.lease()), bus::hurry);
    VersionFiles versionFiles = new VersionFiles(database, trusted, folder);
    WorkerServices services =
        WorkerServices.of(database, bus, folder, versionFiles, settings.lease());
    JobRehearsal rehearsal = new JobRehearsal(database, settings, presence);
    solvers.forEach(solver -> slots.add(new Slot(solver, launch, dispatcher, services, rehearsal)));

    Telemetry.registerCounters(settings.pool());
    announce();
    slots.forEach(Slot::start);
    Gauge.builder("solveq.slots.busy", this::busySlots)
        .tag("pool", settings.pool())
        .register(Metrics.globalRegistry);
    bus.onCancel(job -> slots.forEach(slot -> slot.cancel(job)));
    bus.onJobs(settings.pool(), dispatcher);
    chores.every(Workers.HEARTBEAT, "heartbeat", this::announce);
    chores.every(
        Workers.HEARTBEAT,
        "search for plugin jobs of release 0.1.0",
        () -> new OldPluginJobs(database).adopt(settings.pool(), trusted.hashes()));
    chores.every(Duration.ofMinutes(1), "clearing of fetched jars", versionFiles::deleteUnused);
    Instant joined = Instant.now().plus(TIME_TO_JOIN);
    chores.every(
        () -> Instant.now().isBefore(joined) ? LOOK_WHILE_JOINING : LOOK_ANYWAY,
        "look for work",
        dispatcher::fill);
    LOG.info(
        "Worker {} serves pool {} with {} slots, {} threads and {} MB",
        settings.id(),
        settings.pool(),
        settings.slots(),
        presence.threads(),
        presence.memoryMb());
  }

  private void announce() {
    List<String> jars = trusted.hashes();
    dispatcher.trust(jars);
    workers.announce(presence, dispatcher.isDraining(), jars);
  }

  private Presence presence(List<WarmSolver> solvers) {
    Report.Ready ready;
    try {
      ready = solvers.stream().map(WarmSolver::awaitReady).toList().get(0);
    } catch (CompletionException e) {
      throw new CannotStart(
          "No solver process starts. Check SOLVEQ_SOLVER_CLASSPATH and SOLVEQ_HIGHS_LIBRARY: "
              + e.getMessage());
    }
    List<String> abilities = new ArrayList<>();
    ready
        .models()
        .forEach(
            (model, version) ->
                ready
                    .variants()
                    .getOrDefault(model, List.of())
                    .forEach(variant -> abilities.add(Claims.ability(model, variant, version))));
    return new Presence(
        settings.id(),
        settings.pool(),
        settings.slots(),
        settings.capacity().threads(),
        settings.capacity().memoryMb(),
        ready.models(),
        abilities);
  }

  private long busySlots() {
    return slots.stream().filter(Slot::isBusy).count();
  }

  HealthCheckResponse readiness() {
    boolean postgres = database.isReachable();
    return HealthCheckResponse.named("worker")
        .status(
            postgres && !dispatcher.isDraining() && slots.stream().noneMatch(Slot::isRehearsing))
        .withData("postgres", postgres)
        .withData("kafka", bus.isReachable())
        .withData("busy_slots", busySlots())
        .withData("draining", dispatcher.isDraining())
        .build();
  }

  /** Takes nothing new, lets jobs end within the grace time, and hands back the rest. */
  void drain() {
    dispatcher.drain();
    Instant graceEnds = Instant.now().plus(settings.drain());
    LOG.info("Draining: running jobs have {} s to end", settings.drain().toSeconds());
    briefly(this::announce);
    slots.forEach(slot -> slot.awaitEnd(graceEnds));
    slots.forEach(Slot::handBack);
    Instant giveUp = Instant.now().plus(TIME_TO_HAND_BACK);
    slots.forEach(slot -> slot.awaitEnd(giveUp));
    slots.forEach(Slot::closeSolver);
    chores.close();
    briefly(() -> workers.leave(settings.id()));
    bus.close();
    WorkFolder.delete(folder.path());
  }

  /** For a write that is optional, and must not hold up a shutdown while Postgres is away. */
  private static void briefly(Runnable write) {
    CompletableFuture.runAsync(write)
        .orTimeout(1, TimeUnit.SECONDS)
        .exceptionally(failure -> null)
        .join();
  }
}
