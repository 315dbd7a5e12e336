package io.solveq.models.hiking;

import io.solveq.models.hiking.TrailMap.Trail;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Maps to try the model on. */
final class SampleMaps {
  private SampleMaps() {}

  /** Over the crag is shortest, by the lake is gentlest, and past the falls climbs least. */
  static TrailMap mountain() {
    return new TrailMap(
        "camp",
        "peak",
        List.of(
            new Trail("camp", "crag", 1.5, 1200),
            new Trail("camp", "falls", 1.5, 300),
            new Trail("camp", "lake", 1, -200),
            new Trail("crag", "pass", 1, -400),
            new Trail("crag", "peak", 0.5, -200),
            new Trail("falls", "pass", 1, 500),
            new Trail("lake", "hut", 3, 750),
            new Trail("hut", "falls", 0.5, -250),
            new Trail("hut", "pass", 1, 250),
            new Trail("pass", "peak", 1, 200)));
  }

  /** A ridge trail with shortcuts and ways back, over ground that mostly rises. */
  static TrailMap random(RandomGenerator random, int trailCount) {
    int junctions = Math.min(trailCount / 2 + 2, trailCount + 1);
    int[] heights = new int[junctions];
    for (int j = 1; j < junctions; j++) {
      heights[j] = heights[j - 1] + 50 * random.nextInt(-5, 12);
    }
    Map<List<Integer>, Trail> trails = new LinkedHashMap<>();
    while (trails.size() < trailCount) {
      boolean ridge = trails.size() < junctions - 1;
      int from = ridge ? trails.size() : random.nextInt(junctions);
      int to = from + (ridge ? 1 : random.nextInt(-2, 5));
      if (to != from && to >= 0 && to < junctions) {
        double distance = 0.5 * (Math.abs(to - from) + random.nextInt(1, 4));
        trails.putIfAbsent(
            List.of(from, to),
            new Trail(name(from), name(to), distance, heights[to] - heights[from]));
      }
    }
    return new TrailMap(name(0), name(junctions - 1), List.copyOf(trails.values()));
  }

  private static String name(int junction) {
    return String.valueOf(junction + 1);
  }
}
