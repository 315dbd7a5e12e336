package io.solveq.e2e.versions;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.catalog.internal.plugins.PluginJar;
import io.solveq.common.Job;
import io.solveq.common.internal.Chores;
import io.solveq.common.internal.pipe.ResidentMemory;
import io.solveq.e2e.support.StackNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Prints the figures of docs/versions.md. */
class VersionsTrial extends PublishingStack {
  @Test
  void fromAJarInTheFolderToItsFirstAnswerUnderLoad() {
    drop("rapid", PluginJar.separateShop("rapid", "1", 1));
    AtomicBoolean going = new AtomicBoolean(true);
    Map<Integer, Double> newestPrice = new ConcurrentHashMap<>();
    LongAccumulator slowest = new LongAccumulator(Math::max, 0);
    stack.apis().forEach(api -> api.http().solve(order("rapid", 1)));
    for (int client = 0; client < 6; client++) {
      int replica = client % 2;
      Runnable load =
          () -> {
            while (going.get()) {
              long began = System.nanoTime();
              Job job = stack.apis().get(replica).http().solve(order("rapid", 1));
              newestPrice.merge(replica, job.objective(), Math::max);
              slowest.accumulate(millisSince(began));
            }
          };
      Chores.daemons("load").newThread(load).start();
    }
    List<Long> millis = new ArrayList<>();
    try {
      for (int build = 2; build <= 21; build++) {
        double price = build;
        PluginJar.separateShop("rapid", "1", price).writeTo(FOLDER.resolve("rapid.jar"));
        long began = System.nanoTime();
        patiently().until(() -> newestPrice.equals(Map.of(0, price, 1, price)));
        millis.add(millisSince(began));
      }
    } finally {
      going.set(false);
    }
    System.out.println("» From a jar to its answer through both replicas, in ms: " + millis);
    System.out.println("» The slowest job of any client, in ms: " + slowest);
  }

  private static long millisSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1_000_000;
  }

  @Test
  void twoHundredVersionsInTurn() {
    // A library of some size, whose classes and bytes would show if they were kept.
    String filler =
        new Random(1)
            .ints(400_000, 'a', 'z')
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    for (int build = 1; build <= 200; build++) {
      publish(PluginJar.shop("many", "v" + build, build).with("filler.txt", filler));
      Job job = http.solve(order("many", 2));
      assertThat(job.objective()).isEqualTo(2.0 * build);
      assertThat(http.get("/v1/jobs/" + job.id() + "/solution?format=csv").text())
          .contains("," + 2 * build);
      if (build % 25 == 0) {
        System.out.printf(
            "» %s versions, in MB: API %s and its children %s; workers %s and their solver processes %s%n",
            build,
            own(List.of(stack.api())),
            children(List.of(stack.api())),
            own(stack.workers()),
            children(stack.workers()));
      }
    }
  }

  private static List<Long> own(List<StackNode> nodes) {
    return nodes.stream().map(node -> ResidentMemory.of(node.pid()) >> 20).toList();
  }

  private static List<Long> children(List<StackNode> nodes) {
    return nodes.stream()
        .flatMap(node -> node.children().stream())
        .map(child -> ResidentMemory.of(child.pid()) >> 20)
        .toList();
  }
}
