package io.solveq.e2e.faults;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Job;
import io.solveq.common.internal.Chores;
import io.solveq.e2e.jobs.Knapsacks;
import io.solveq.e2e.support.PlantedSplit;
import io.solveq.e2e.support.TestStack;
import io.solveq.e2e.testmodels.climb.Climb;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A steady, seeded mix of jobs, sent as a careful client would: with a key, until one replica says
 * 202.
 */
final class Load {
  /** A job that got a 202. One that was canceled may have ended either way. */
  record Accepted(UUID id, double optimum, boolean canceled) {}

  private static final int MOST_JOBS = 20_000;

  private final TestStack stack;
  private final Random random;
  private final List<Accepted> accepted = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Void> sending;
  private volatile int enough = MOST_JOBS;

  Load(TestStack stack, long seed) {
    this.stack = stack;
    random = new Random(seed);
    sending =
        CompletableFuture.runAsync(
            this::send, task -> Chores.daemons("load").newThread(task).start());
  }

  /** Goes on until at least this many jobs are accepted, and returns them all. */
  List<Accepted> finish(int atLeast) {
    enough = atLeast;
    sending.join();
    return accepted;
  }

  private void send() {
    while (accepted.size() < enough && Chores.pause(Duration.ofMillis(random.nextInt(400)))) {
      int kind = random.nextInt(20);
      Knapsacks knapsack = Knapsacks.random(random.nextLong(), 10 + random.nextInt(40));
      if (kind == 11) {
        ObjectNode forTeam = PlantedSplit.request(random.nextLong(), 3, 24);
        accepted.add(new Accepted(post("/v1/jobs", forTeam, 202), PlantedSplit.OPTIMUM, false));
      } else if (kind < 12) {
        ObjectNode request = knapsack.request();
        request.withObjectProperty("options").put("solver", kind < 3 ? "highs" : "auto");
        accepted.add(new Accepted(post("/v1/jobs", request, 202), knapsack.optimum(), false));
      } else {
        int target = 2 + random.nextInt(30);
        UUID id = post("/v1/jobs", Climb.request(target, 0.05 + random.nextDouble()), 202);
        if (kind == 19) {
          post("/v1/jobs/" + id + "/cancel", "", 200);
        }
        accepted.add(new Accepted(id, target, kind == 19));
      }
    }
  }

  private UUID post(String path, Object body, int success) {
    String key = UUID.randomUUID().toString();
    return await()
        .atMost(Duration.ofMinutes(3))
        .pollDelay(Duration.ZERO)
        .ignoreExceptionsInstanceOf(UncheckedIOException.class)
        .until(
            () ->
                stack
                    .apis()
                    .get(ThreadLocalRandom.current().nextInt(stack.apis().size()))
                    .http()
                    .with("Idempotency-Key", key)
                    .post(path, body)
                    .expect(success, 503),
            reply -> reply.status() == success)
        .as(Job.class)
        .id();
  }
}
