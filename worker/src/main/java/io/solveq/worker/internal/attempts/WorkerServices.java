package io.solveq.worker.internal.attempts;

import io.solveq.bus.internal.Bus;
import io.solveq.common.internal.Chores;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.instances.Instances;
import io.solveq.db.internal.queue.ProgressWrites;
import io.solveq.db.internal.queue.Requeues;
import io.solveq.db.internal.results.Solutions;
import java.time.Duration;
import java.util.concurrent.ScheduledExecutorService;

/** What every attempt on a worker shares. {@code renewal} is the longest pause between writes. */
public record WorkerServices(
    ProgressWrites writes,
    Requeues requeues,
    Instances instances,
    Solutions solutions,
    Bus bus,
    WorkFolder folder,
    Duration renewal,
    ScheduledExecutorService watchdog) {
  public static WorkerServices of(Database database, Bus bus, WorkFolder folder, Duration lease) {
    var watchdog =
        new java.util.concurrent.ScheduledThreadPoolExecutor(1, Chores.daemons("watchdog"));
    watchdog.setRemoveOnCancelPolicy(true);
    Duration renewal = Duration.ofMillis(Math.min(lease.toMillis() / 5, 2_000));
    return new WorkerServices(
        new ProgressWrites(database, lease),
        new Requeues(database),
        new Instances(database),
        new Solutions(database),
        bus,
        folder,
        renewal,
        watchdog);
  }
}
