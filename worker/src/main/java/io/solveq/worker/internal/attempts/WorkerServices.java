package io.solveq.worker.internal.attempts;

import io.solveq.bus.internal.Bus;
import io.solveq.common.internal.Chores;
import io.solveq.common.internal.attempts.SupervisedSolve;
import io.solveq.common.internal.pipe.SolverControl;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.instances.Instances;
import io.solveq.db.internal.models.VersionFiles;
import io.solveq.db.internal.queue.Claim;
import io.solveq.db.internal.queue.ProgressWrites;
import io.solveq.db.internal.queue.Requeues;
import io.solveq.db.internal.queue.Tenure;
import io.solveq.db.internal.results.Solutions;
import java.time.Duration;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;

/** What every attempt on a worker shares. {@code renewal} is the longest pause between writes. */
public record WorkerServices(
    ProgressWrites writes,
    Requeues requeues,
    Instances instances,
    Solutions solutions,
    VersionFiles versionFiles,
    Bus bus,
    WorkFolder folder,
    Duration renewal,
    ScheduledExecutorService watchdog) {
  public static WorkerServices of(
      Database database, Bus bus, WorkFolder folder, VersionFiles versionFiles, Duration lease) {
    var watchdog = new ScheduledThreadPoolExecutor(1, Chores.daemons("watchdog"));
    watchdog.setRemoveOnCancelPolicy(true);
    Duration renewal = Duration.ofMillis(Math.min(lease.toMillis() / 5, 2_000));
    return new WorkerServices(
        new ProgressWrites(database, lease),
        new Requeues(database),
        new Instances(database),
        new Solutions(database),
        versionFiles,
        bus,
        folder,
        renewal,
        watchdog);
  }

  public AttemptRun attempt(Claim claim, SolverControl solver) {
    AttemptStore store =
        new AttemptReporter(
            claim, new Tenure(writes, claim.lease()), this, folder.fresh("instance"));
    return new AttemptRun(claim, solver, store, renewal, SupervisedSolve::now);
  }
}
