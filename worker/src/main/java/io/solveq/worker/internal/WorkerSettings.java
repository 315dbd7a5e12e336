package io.solveq.worker.internal;

import io.solveq.common.internal.Pools;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.settings.Machine;
import io.solveq.common.internal.settings.Setting;
import io.solveq.common.internal.settings.Settings;
import io.solveq.db.internal.queue.Claims.Capacity;
import java.time.Duration;
import java.util.UUID;

/** Who this worker is and what it has to give. Cores and memory respect a container's limits. */
public record WorkerSettings(
    String id,
    String pool,
    int slots,
    Capacity capacity,
    Duration lease,
    Duration drain,
    int rehearsals) {
  static WorkerSettings of(Settings settings) {
    String pool = settings.text(Setting.POOL).orElse(Pools.DEFAULT);
    if (!Pools.isValid(pool)) {
      throw settings.wrong(Setting.POOL, Pools.RULE);
    }
    int slots = settings.integer(Setting.SLOTS, 2, 1, 1024);
    int cores = Runtime.getRuntime().availableProcessors();
    int machineMb = Machine.megabytes();
    int least = slots * SolveOptions.LEAST_MEMORY_MB;
    // The rest is for the worker itself and for the system.
    int usableMb = (int) Math.max(least, Math.min(machineMb * 0.85, machineMb - 384));
    Capacity capacity =
        new Capacity(
            settings.integer(Setting.THREADS, Math.max(cores, slots), slots, 4096),
            settings.integer(Setting.MEMORY_MB, usableMb, least, Integer.MAX_VALUE));
    String name =
        settings
            .text(Setting.WORKER_NAME)
            .orElse(settings.environment().getOrDefault("HOSTNAME", "worker"));
    // A restarted worker is another worker: it holds none of the old one's leases.
    String id = name + "-" + UUID.randomUUID().toString().substring(0, 4);
    return new WorkerSettings(
        id,
        pool,
        slots,
        capacity,
        settings.lease(),
        settings.seconds(Setting.DRAIN_SECONDS, 20, 0),
        settings.rehearsals());
  }

  /** What a job gets if it does not ask. */
  public Capacity share() {
    return new Capacity(capacity.threads() / slots, capacity.memoryMb() / slots);
  }
}
