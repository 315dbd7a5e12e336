package io.solveq.api.internal;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.solveq.api.internal.access.Admission;
import io.solveq.api.internal.events.Signals;
import io.solveq.api.internal.inspect.Inspector;
import io.solveq.api.internal.jobs.Relay;
import io.solveq.api.internal.jobs.RequestRehearsal;
import io.solveq.api.internal.models.Models;
import io.solveq.api.internal.models.PluginWatcher;
import io.solveq.api.internal.pools.PoolGauges;
import io.solveq.api.internal.webhooks.WebhookSender;
import io.solveq.bus.internal.Bus;
import io.solveq.common.internal.Chores;
import io.solveq.common.internal.settings.Settings;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.jobs.Retention;
import io.solveq.db.internal.queue.Requeues;
import io.solveq.db.internal.queue.Sweeper;
import io.solveq.db.internal.workers.Workers;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Starts and stops the API's duties. Every replica runs them all. */
@Singleton
final class ApiLifecycle {
  private final Chores chores = new Chores();

  void start(
      @Observes StartupEvent event,
      Settings settings,
      Database database,
      Bus bus,
      Signals signals,
      Relay relay,
      Inspector inspector,
      Models models,
      Admission admission,
      WebhookSender webhooks,
      PoolGauges gauges,
      RequestRehearsal rehearsal) {
    Sweeper sweeper =
        new Sweeper(database::now, new Requeues(database), settings.lease(), relay::leaseLost);
    bus.onNews(signals::deliver);
    chores.every(Duration.ofMillis(500), "poll for news", signals::poll);
    chores.every(Relay.PAUSE, "relay", relay::run);
    chores.every(settings.lease().dividedBy(10), "sweeper", sweeper::run);
    chores.every(
        Duration.ofMinutes(1), "clearing of dead workers", new Workers(database)::forgetTheDead);
    chores.every(Duration.ofMinutes(1), "closing of idle inspectors", inspector::closeIdle);
    chores.every(Duration.ofSeconds(1), "reading of quotas", admission::refresh);
    chores.every(webhooks::pause, "webhook sender", webhooks::run);
    chores.every(Duration.ofSeconds(5), "count of pools", gauges::refresh);
    settings
        .retention()
        .ifPresent(
            age ->
                chores.every(
                    Duration.ofMinutes(1), "retention", new Retention(database, age)::run));
    chores.every(Duration.ofMinutes(1), "clearing of fetched jars", models.files()::deleteUnused);
    rehearsal.play(settings.rehearsals());
    settings.plugins().ifPresent(folder -> watch(new PluginWatcher(folder, inspector, database)));
  }

  /** What the folder holds at the start is published before the API is ready. */
  private void watch(PluginWatcher watcher) {
    watcher.run();
    chores.every(PluginWatcher.PAUSE, "watch on the plugin folder", watcher::run);
  }

  void stop(@Observes ShutdownEvent event, Inspector inspector, Bus bus, WorkFolder folder) {
    chores.close();
    inspector.close();
    bus.close();
    WorkFolder.delete(folder.path());
  }

  /** Readiness needs Postgres. Kafka is only shown, since the API works without it, more slowly. */
  @Produces
  @Singleton
  @Readiness
  HealthCheck readiness(Database database, Bus bus) {
    return () -> {
      boolean postgres = database.isReachable();
      return HealthCheckResponse.named("api")
          .status(postgres)
          .withData("postgres", postgres)
          .withData("kafka", bus.isReachable())
          .build();
    };
  }
}
