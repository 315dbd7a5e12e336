package io.solveq.worker.internal;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.solveq.common.internal.settings.CannotStart;
import io.solveq.common.internal.settings.Settings;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.Readiness;
import org.jspecify.annotations.Nullable;

/** Ties the worker to Quarkus's start, stop and probes. Liveness depends on nothing outside. */
@Singleton
final class WorkerLifecycle {
  private @Nullable Worker worker;

  void start(@Observes StartupEvent event) {
    try {
      worker = new Worker(Settings.fromEnvironment());
    } catch (CannotStart e) {
      e.exit();
    }
  }

  void stop(@Observes ShutdownEvent event) {
    if (worker != null) {
      worker.drain();
    }
  }

  @Produces
  @Singleton
  @Readiness
  HealthCheck readiness() {
    return () -> requireNonNull(worker).readiness();
  }
}
