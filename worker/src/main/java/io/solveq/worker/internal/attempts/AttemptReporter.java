package io.solveq.worker.internal.attempts;

import static java.util.Objects.requireNonNull;

import io.solveq.bus.internal.Topics;
import io.solveq.common.internal.Chores;
import io.solveq.db.internal.connection.SqlFailures;
import io.solveq.db.internal.queue.Claim;
import io.solveq.db.internal.queue.ProgressUpdate;
import io.solveq.db.internal.queue.ProgressWrites;
import io.solveq.db.internal.queue.Requeues;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries one attempt's writes to Postgres, through any outage, and then the news to Kafka. */
record AttemptReporter(Claim claim, WorkerServices backing) {
  private static final Logger LOG = LoggerFactory.getLogger(AttemptReporter.class);

  /**
   * A job that has waited this long is part of a backlog. Its first progress and the news of its
   * end may then be as late again, which leaves more of the machine to the jobs behind it.
   */
  static final Duration BACKLOG = Duration.ofMillis(250);

  boolean isBacklogged() {
    return Duration.between(claim.job().createdAt(), requireNonNull(claim.job().startedAt()))
            .compareTo(BACKLOG)
        > 0;
  }

  void started() {
    tell(claim.standing().lastEvent(), false);
  }

  ProgressWrites.Verdict write(ProgressUpdate progress) {
    ProgressWrites.Verdict verdict =
        patiently(() -> backing.writes().write(claim.lease(), progress));
    boolean ends = progress.ending() != null;
    if (verdict != ProgressWrites.Verdict.LEASE_LOST && (ends || !progress.steps().isEmpty())) {
      tell(progress.standing().lastEvent() + (ends ? 1 : 0), ends);
    }
    return verdict;
  }

  void crashed(String how, @Nullable String solver) {
    LOG.warn("Job {} lost its solver: {}", claim.job().id(), how.lines().findFirst().orElse(""));
    patiently(() -> backing.requeues().crashed(claim.lease(), how, solver)).forEach(this::released);
  }

  void handBack(String why) {
    patiently(() -> backing.requeues().handBack(claim.lease(), why)).forEach(this::released);
  }

  <T> T patiently(Supplier<T> call) {
    for (int tries = 0; ; tries++) {
      try {
        return call.get();
      } catch (RuntimeException e) {
        if (!SqlFailures.isOutage(e) || !Chores.pause(Duration.ofMillis(250))) {
          throw e;
        }
        if (tries == 0) {
          LOG.warn(
              "Job {} goes on and reports when Postgres is back: {}",
              claim.job().id(),
              SqlFailures.reason(e));
        }
      }
    }
  }

  private void released(Requeues.Released job) {
    tell(job.lastEvent(), job.ended());
    if (!job.ended()) {
      backing.bus().offer(job.pool(), job.job(), claim.traceParent(), () -> {});
    }
  }

  private void tell(long lastEvent, boolean ended) {
    Topics.News news = new Topics.News(claim.job().id(), lastEvent, ended);
    if (ended && isBacklogged()) {
      backing.bus().tellSoon(news);
    } else {
      backing.bus().tell(news);
    }
  }
}
