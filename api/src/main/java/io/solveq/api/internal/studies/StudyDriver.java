package io.solveq.api.internal.studies;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.solveq.api.internal.events.Signals;
import io.solveq.api.internal.jobs.Canceler;
import io.solveq.api.internal.jobs.Relay;
import io.solveq.bus.internal.Topics;
import io.solveq.common.StudyKind;
import io.solveq.common.StudyResult;
import io.solveq.common.internal.Chores;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.SqlFailures;
import io.solveq.db.internal.jobs.NewJob;
import io.solveq.db.internal.studies.Steps;
import io.solveq.db.internal.studies.StoredStudy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes a study's next step when one of its jobs moves. News from Kafka starts it at once, and a
 * poll catches what the news missed.
 */
@Singleton
final class StudyDriver {
  private static final Logger LOG = LoggerFactory.getLogger(StudyDriver.class);

  /** The open jobs of the studies that this replica has touched. */
  private final Map<UUID, Owner> owners = new ConcurrentHashMap<>();

  /** How often each study that has a step waiting or under way was woken. */
  private final Map<UUID, Integer> woken = new ConcurrentHashMap<>();

  private final Set<UUID> failing = ConcurrentHashMap.newKeySet();
  private final ExecutorService stepper =
      Executors.newFixedThreadPool(2, Chores.daemons("studies"));
  private final Chores chores = new Chores();
  private final Steps steps;
  private final Relay relay;
  private final Canceler canceler;
  private final Signals signals;
  private volatile boolean sawOpenStudies;
  private volatile Runnable pollNow = () -> {};

  private record Owner(UUID study, boolean followsProgress) {}

  StudyDriver(Database database, Relay relay, Canceler canceler, Signals signals) {
    this.steps = new Steps(database);
    this.relay = relay;
    this.canceler = canceler;
    this.signals = signals;
  }

  void start(@Observes StartupEvent event) {
    signals.listen(this::hear);
    pollNow = chores.every(this::pauseBetweenPolls, "poll of studies", this::poll);
  }

  void stop(@Observes ShutdownEvent event) {
    chores.close();
    stepper.shutdownNow();
  }

  /** Call after the commit of a study's new jobs. */
  void launch(StoredStudy study, List<NewJob> jobs) {
    for (NewJob job : jobs) {
      owners.put(job.id(), owner(study));
      relay.offer(job.request().pool(), job.id(), null);
    }
    if (!sawOpenStudies) {
      pollNow.run();
    }
  }

  void wake(UUID study) {
    if (woken.merge(study, 1, Integer::sum) == 1) {
      schedule(study);
    }
  }

  private void schedule(UUID study) {
    if (!stepper.isShutdown()) {
      stepper.execute(() -> step(study));
    }
  }

  private void hear(Topics.News news) {
    Owner owner = news.ended() ? owners.remove(news.jobId()) : owners.get(news.jobId());
    if (owner != null && (news.ended() || owner.followsProgress())) {
      wake(owner.study());
    }
  }

  /** With no study open, a poll only looks for those of a replica that has died. */
  private Duration pauseBetweenPolls() {
    return Duration.ofMillis(owners.isEmpty() && !sawOpenStudies ? 3_000 : 500);
  }

  private void poll() {
    Map<UUID, Owner> closed = new HashMap<>(owners);
    Map<UUID, Boolean> open = steps.open();
    sawOpenStudies = !open.isEmpty();
    closed.values().removeIf(owner -> open.containsKey(owner.study()));
    closed.keySet().forEach(owners::remove);
    open.entrySet().stream().filter(Map.Entry::getValue).forEach(due -> wake(due.getKey()));
  }

  private void step(UUID study) {
    Integer answered = woken.get(study);
    try {
      steps.take(study, StudyRules::decide).ifPresent(this::followUp);
      failing.remove(study);
    } catch (RuntimeException e) {
      if (failing.add(study) && !SqlFailures.isOutage(e)) {
        LOG.warn("A step of study {} failed, and is tried again", study, e);
      }
    } finally {
      // News that came during the step needs another.
      if (!woken.remove(study, answered)) {
        schedule(study);
      }
    }
  }

  /** A crash here loses nothing: the relay sends unsent jobs, and a stopping study stays due. */
  private void followUp(Steps.Taken step) {
    StoredStudy study = step.study();
    launch(study, step.added());
    step.open().forEach(result -> owners.put(result.jobId(), owner(study)));
    signals.deliver(new Topics.News(study.id(), study.lastEvent(), study.state().hasEnded()));
    if (step.stopsOpenJobs()) {
      // Queued jobs first and from the back, so that no freed slot takes one.
      List<StudyResult> open = new ArrayList<>(step.open());
      Collections.reverse(open);
      open.sort(Comparator.comparing(StudyResult::state));
      open.forEach(result -> canceler.cancel(study.tenant(), result.jobId()));
    }
  }

  private static Owner owner(StoredStudy study) {
    return new Owner(study.id(), study.kind() == StudyKind.RACE);
  }
}
