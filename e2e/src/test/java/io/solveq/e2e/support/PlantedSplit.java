package io.solveq.e2e.support;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.Json;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Items to split in several ways at once, where a perfect split is known to exist. With three ways
 * and 24 items a team needs about a second to find one. With seven and 60, it never does.
 */
public final class PlantedSplit {
  public static final double OPTIMUM = 100;

  private PlantedSplit() {}

  public static ObjectNode request(long seed, int ways, int items) {
    Random random = new Random(seed);
    StringBuilder objective = new StringBuilder("Minimize\n miss: base");
    StringBuilder rows = new StringBuilder("\nSubject To\n");
    for (int way = 0; way < ways; way++) {
      int[] sizes = random.ints(items, 1, 100).toArray();
      objective.append(" + left").append(way);
      rows.append(" split%1$s: left%1$s".formatted(way));
      IntStream.range(0, items).forEach(item -> rows.append(" + " + sizes[item] + " x" + item));
      int half = IntStream.range(0, items / 2).map(item -> sizes[2 * item]).sum();
      rows.append(" = " + half + "\n");
    }
    String binaries =
        IntStream.range(0, items).mapToObj(item -> " x" + item).collect(Collectors.joining());
    String text =
        objective + rows.toString() + "Bounds\n base = 100\nBinary\n" + binaries + "\nEnd\n";
    return Json.MAPPER.createObjectNode().put("model", "mip").put("instance", text);
  }

  public static ObjectNode endless() {
    ObjectNode request = request(1, 7, 60);
    request.putObject("options").put("time_limit", 180);
    return request;
  }
}
