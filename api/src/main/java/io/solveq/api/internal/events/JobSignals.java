package io.solveq.api.internal.events;

import io.solveq.bus.internal.Topics.News;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.jobs.Jobs;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Wakes the requests that watch a job. News comes from Kafka at once, and from a poll in any case.
 */
@Singleton
public final class JobSignals {
  private final Map<UUID, List<Consumer<News>>> watchers = new ConcurrentHashMap<>();
  private final List<Consumer<News>> listeners = new CopyOnWriteArrayList<>();
  private final Jobs jobs;

  JobSignals(Database database) {
    jobs = new Jobs(database);
  }

  /** The watcher must not block, and may hear the same news twice. Run the result to stop. */
  public Runnable watch(UUID job, Consumer<News> watcher) {
    watchers.merge(
        job,
        List.of(watcher),
        (old, added) -> Stream.concat(old.stream(), added.stream()).toList());
    return () ->
        watchers.compute(
            job,
            (id, old) -> {
              List<Consumer<News>> rest =
                  old == null ? List.of() : old.stream().filter(other -> other != watcher).toList();
              return rest.isEmpty() ? null : rest;
            });
  }

  /** Hears of every job, but only while Kafka is there. The listener must not block. */
  public void listen(Consumer<News> listener) {
    listeners.add(listener);
  }

  public void deliver(News news) {
    watchers.getOrDefault(news.jobId(), List.of()).forEach(watcher -> watcher.accept(news));
    listeners.forEach(listener -> listener.accept(news));
  }

  /** One query, however many jobs are watched. */
  public void poll() {
    Set<UUID> unseen = new HashSet<>(watchers.keySet());
    if (unseen.isEmpty()) {
      return;
    }
    for (Jobs.Position job : jobs.positions(unseen)) {
      unseen.remove(job.id());
      deliver(new News(job.id(), job.lastEvent(), job.ended()));
    }
    unseen.forEach(deleted -> deliver(new News(deleted, Long.MAX_VALUE, true)));
  }
}
