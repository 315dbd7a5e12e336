package io.solveq.e2e.benchmarks;

import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.queue.Claim;
import io.solveq.db.internal.queue.Claims;
import io.solveq.db.internal.queue.Claims.Capacity;
import io.solveq.e2e.benchmarks.ResultTable.Target;
import java.time.Duration;
import java.util.List;

/**
 * A worker's claim, with its commit. Each job is handed back, so that the queue keeps its depth.
 */
final class ClaimDepth {
  private static final Capacity ROOM = new Capacity(2, 2000);
  private static final Claims.Offer OFFER =
      new Claims.Offer(
          "w", "usual", List.of(Claims.ability("usual", "usual", "1")), null, ROOM, ROOM, ROOM);

  private ClaimDepth() {}

  static void measure(BenchmarkStack service, ResultTable results) throws Exception {
    try (Database shallow = Archive.of(service, "shallow", 100, true);
        Database deep = Archive.of(service, "deep", 100_000, true)) {
      Measurements.Pairs.of(50, () -> millis(deep), () -> millis(shallow));
      results.ratio(
          "A claim with 100,000 jobs queued",
          "with 100",
          Measurements.Pairs.of(200, () -> millis(deep), () -> millis(shallow)),
          "ms",
          Target.atMost(1.5));
    }
  }

  private static double millis(Database database) {
    long start = System.nanoTime();
    Claim claim = new Claims(database, Duration.ofSeconds(10)).claim(OFFER).claim();
    double millis = 1e3 * Measurements.secondsSince(start);
    // To the back of the queue, as a new job would be.
    database
        .jdbi()
        .useHandle(
            handle ->
                handle.execute(
                    "update jobs set state = 'queued', attempts = '[]', created_at = now() where id = ?",
                    claim.job().id()));
    return millis;
  }
}
