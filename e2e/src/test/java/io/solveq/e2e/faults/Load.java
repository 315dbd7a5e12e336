package io.solveq.e2e.faults;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Job;
import io.solveq.common.internal.Chores;
import io.solveq.e2e.jobs.Knapsacks;
import io.solveq.e2e.support.Http;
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

  static final String PUBLISHED = "rucksack";

  private static final int MOST_JOBS = 20_000;
  private static final String KNAPSACK_IN_ALGEBRA =
      """
      set ITEM dimen 3;
      param capacity;
      var pack {ITEM} binary;
      maximize value: sum {(i, w, v) in ITEM} v * pack[i, w, v];
      subject to room: sum {(i, w, v) in ITEM} w * pack[i, w, v] <= capacity;
      """;

  private final TestStack stack;
  private final Random random;
  private final List<Accepted> accepted = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Void> sending;
  private volatile int enough = MOST_JOBS;

  Load(TestStack stack, long seed) {
    this.stack = stack;
    stack.http().publish(PUBLISHED, Http.Upload.of("core.mod", KNAPSACK_IN_ALGEBRA)).expect(201);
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
        ObjectNode request = kind < 9 ? knapsack.request() : inAlgebra(knapsack);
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

  private static ObjectNode inAlgebra(Knapsacks knapsack) {
    ObjectNode request = knapsack.request().put("model", PUBLISHED);
    ArrayNode items =
        request.putObject("instance").put("capacity", knapsack.capacity()).putArray("ITEM");
    for (int item = 0; item < knapsack.weights().length; item++) {
      items.addArray().add(item).add(knapsack.weights()[item]).add(knapsack.values()[item]);
    }
    return request;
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
