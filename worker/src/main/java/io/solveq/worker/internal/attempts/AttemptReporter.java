package io.solveq.worker.internal.attempts;

import io.solveq.bus.internal.Topics;
import io.solveq.common.internal.Chores;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.Recorded;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.common.internal.versions.ModelSource;
import io.solveq.db.internal.connection.SqlFailures;
import io.solveq.db.internal.jobs.NewJob;
import io.solveq.db.internal.queue.Claim;
import io.solveq.db.internal.queue.JobProgress;
import io.solveq.db.internal.queue.ProgressUpdate;
import io.solveq.db.internal.queue.ProgressWrites.Verdict;
import io.solveq.db.internal.queue.Requeues;
import io.solveq.db.internal.queue.Tenure;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Carries one attempt's reads and writes to Postgres, through any outage, and then the news to
 * Kafka.
 */
record AttemptReporter(Claim claim, Tenure tenure, WorkerServices services, Path scratch)
    implements AttemptStore {
  private static final Logger LOG = LoggerFactory.getLogger(AttemptReporter.class);

  @Override
  public Command.Solve command(double timeLeft) {
    List<JobSpec.PipedFile> files =
        untilAnswered(
            () -> services.instances().fetch(claim.instance(), claim.packedInstance(), scratch));
    NewJob.Start start = untilAnswered(this::start).orElse(null);
    String digest = claim.job().modelDigest();
    ModelSource source =
        digest == null
            ? null
            : untilAnswered(() -> services.versionFiles().fetch(claim.instance().tenant(), digest));
    return new Command.Solve(
        JobSpec.of(claim.job(), claim.options(), files, source, recorded()),
        timeLeft,
        claim.progress().stagesDone(),
        start == null ? null : start.values(),
        start != null && start.partial(),
        claim.progress().bound(),
        claim.crashedSolvers());
  }

  /** Only what an earlier attempt has found ties this one to the same formulation. */
  private @Nullable Recorded recorded() {
    JobProgress earlier = claim.progress();
    String fingerprint = earlier.fingerprint();
    boolean foundAny = earlier.solutionCount() > 0 || earlier.bound() != null;
    return fingerprint != null && foundAny ? new Recorded.Fingerprint(fingerprint) : null;
  }

  /** The best solution of an earlier attempt, or else the job's hint or its parent's solution. */
  private Optional<NewJob.Start> start() {
    int best = claim.progress().solutionCount();
    if (best == 0) {
      return Optional.ofNullable(claim.start());
    }
    Answer answer = services.solutions().find(claim.job().id(), best).orElseThrow().answer();
    return Optional.of(new NewJob.Start(answer.values(), false));
  }

  @Override
  public void deleteFiles() {
    WorkFolder.delete(scratch);
  }

  @Override
  public void started() {
    tell(claim.progress().lastEvent(), false);
  }

  @Override
  public Verdict write(ProgressUpdate update) {
    Verdict verdict = untilAnswered(() -> tenure.write(update));
    boolean ends = update.ending() != null;
    if (verdict != Verdict.LEASE_LOST && (ends || !update.steps().isEmpty())) {
      tell(tenure.numberOf(update.progress().lastEvent()) + (ends ? 1 : 0), ends);
    }
    return verdict;
  }

  @Override
  public Optional<Answer> rivalsBest(int stage, @Nullable Double objective) {
    return untilAnswered(() -> services.solutions().ofRival(claim.job().id(), stage, objective));
  }

  @Override
  public void crashed(String how, @Nullable String solver) {
    LOG.warn("Job {} lost its solver: {}", claim.job().id(), how.lines().findFirst().orElse(""));
    untilAnswered(() -> services.requeues().crashed(tenure.lease(), how, solver))
        .forEach(this::released);
  }

  @Override
  public void handBack(String why) {
    untilAnswered(() -> services.requeues().handBack(tenure.lease(), why)).forEach(this::released);
  }

  private <T> T untilAnswered(Supplier<T> call) {
    for (int tries = 0; ; tries++) {
      try {
        return call.get();
      } catch (RuntimeException e) {
        // A rehearsal cannot outlast its connection.
        if (!SqlFailures.isOutage(e)
            || claim.isRehearsal()
            || !Chores.pause(Duration.ofMillis(250))) {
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
      services.bus().offer(job.pool(), job.job(), claim.traceParent(), () -> {});
    }
  }

  private void tell(long lastEvent, boolean ended) {
    Topics.News news = new Topics.News(claim.job().id(), lastEvent, ended);
    if (ended && WritePacer.isBacklogged(claim.job())) {
      services.bus().tellSoon(news);
    } else {
      services.bus().tell(news);
    }
  }
}
