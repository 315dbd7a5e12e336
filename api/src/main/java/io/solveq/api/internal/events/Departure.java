package io.solveq.api.internal.events;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A shutdown lets requests finish. This ends those that would hold it up: waits and streams. */
@Singleton
final class Departure {
  private final Set<Runnable> endings = ConcurrentHashMap.newKeySet();
  private volatile boolean leaving;

  /** {@code end} may run twice. */
  void onLeaving(RoutingContext request, Runnable end) {
    endings.add(end);
    request.addEndHandler(ended -> endings.remove(end));
    if (leaving) {
      end.run();
    }
  }

  void begin(@Observes ShutdownDelayInitiatedEvent event) {
    leaving = true;
    endings.forEach(Runnable::run);
  }
}
