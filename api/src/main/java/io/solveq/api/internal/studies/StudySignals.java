package io.solveq.api.internal.studies;

import io.solveq.bus.internal.Topics;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.studies.Studies;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Wakes the requests that watch a study: at once for this replica's steps, and by a poll for the
 * others'.
 */
@Singleton
final class StudySignals {
  private final Map<Consumer<Topics.News>, UUID> watchers = new ConcurrentHashMap<>();
  private final Studies studies;

  StudySignals(Database database) {
    studies = new Studies(database);
  }

  /** Until the response ends. The watcher must not block, and may hear the same news twice. */
  void watch(UUID study, RoutingContext request, Consumer<Topics.News> watcher) {
    watchers.put(watcher, study);
    request.addEndHandler(end -> watchers.remove(watcher));
    if (request.response().closed()) {
      watchers.remove(watcher);
    }
  }

  /** News of a study has the study's id as its {@code jobId}. */
  void deliver(Topics.News news) {
    watchers.forEach(
        (watcher, study) -> {
          if (study.equals(news.jobId())) {
            watcher.accept(news);
          }
        });
  }

  void poll() {
    Map<UUID, Topics.News> latest = new HashMap<>();
    // A study that the query does not find was deleted.
    watchers
        .values()
        .forEach(study -> latest.put(study, new Topics.News(study, Long.MAX_VALUE, true)));
    if (!latest.isEmpty()) {
      studies
          .positions(latest.keySet())
          .forEach(at -> latest.put(at.id(), new Topics.News(at.id(), at.lastEvent(), at.ended())));
      latest.values().forEach(this::deliver);
    }
  }
}
