package io.solveq.api.internal.events;

import io.solveq.bus.internal.Topics.News;
import io.solveq.db.internal.jobs.Jobs;
import io.solveq.db.internal.studies.Studies;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Wakes the requests that watch a job or a study. News of a job comes at once from Kafka, and news
 * of a study at once from this replica's steps. A poll brings whatever those miss.
 */
@Singleton
public final class Signals {
  private final Map<UUID, List<Consumer<News>>> watchers = new ConcurrentHashMap<>();
  private final List<Consumer<News>> listeners = new CopyOnWriteArrayList<>();
  private final Jobs jobs;
  private final Studies studies;

  Signals(Jobs jobs, Studies studies) {
    this.jobs = jobs;
    this.studies = studies;
  }

  /** The watcher must not block, and may hear the same news twice. Run the result to stop. */
  Runnable watch(UUID id, Consumer<News> watcher) {
    watchers.merge(
        id, List.of(watcher), (old, added) -> Stream.concat(old.stream(), added.stream()).toList());
    return () ->
        watchers.computeIfPresent(
            id,
            (key, old) -> {
              List<Consumer<News>> rest = old.stream().filter(other -> other != watcher).toList();
              return rest.isEmpty() ? null : rest;
            });
  }

  /** Hears of every job, but only while Kafka is there. The listener must not block. */
  public void listen(Consumer<News> listener) {
    listeners.add(listener);
  }

  /** News of a study has the study's id as its {@code jobId}. */
  public void deliver(News news) {
    watchers.getOrDefault(news.jobId(), List.of()).forEach(watcher -> watcher.accept(news));
    listeners.forEach(listener -> listener.accept(news));
  }

  /** At most two queries, however many jobs and studies are watched. */
  public void poll() {
    Set<UUID> unseen = new HashSet<>(watchers.keySet());
    poll(unseen, jobs::positions);
    poll(unseen, studies::positions);
    unseen.forEach(deleted -> deliver(new News(deleted, Long.MAX_VALUE, true)));
  }

  private void poll(Set<UUID> unseen, Function<Set<UUID>, List<Jobs.Position>> positions) {
    if (!unseen.isEmpty()) {
      for (Jobs.Position position : positions.apply(unseen)) {
        unseen.remove(position.id());
        deliver(new News(position.id(), position.lastEvent(), position.ended()));
      }
    }
  }
}
