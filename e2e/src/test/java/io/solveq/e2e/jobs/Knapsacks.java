package io.solveq.e2e.jobs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.Json;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded knapsacks, with their optimum worked out by dynamic programming. */
public record Knapsacks(int[] weights, int[] values, int capacity) {
  public static Knapsacks random(long seed, int items) {
    Random random = new Random(seed);
    int[] weights = random.ints(items, 1, 100).toArray();
    return new Knapsacks(
        weights,
        random.ints(items, 1, 100).toArray(),
        Math.max(100, IntStream.of(weights).sum() / 2));
  }

  public ObjectNode request() {
    ObjectNode request = Json.MAPPER.createObjectNode().put("model", "knapsack");
    request.putObject("options").put("relative_gap", 0);
    return request.set("instance", Json.MAPPER.valueToTree(this));
  }

  public double optimum() {
    int[] best = new int[capacity + 1];
    for (int item = 0; item < weights.length; item++) {
      for (int room = capacity; room >= weights[item]; room--) {
        best[room] = Math.max(best[room], best[room - weights[item]] + values[item]);
      }
    }
    return best[capacity];
  }
}
