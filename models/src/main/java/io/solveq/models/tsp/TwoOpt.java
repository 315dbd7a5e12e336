package io.solveq.models.tsp;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Improves a tour by joining near nodes: it exchanges two neighbouring stretches, and where costs
 * are the same both ways it also reverses one. A kick exchanges two at random, and is undone unless
 * it pays.
 */
final class TwoOpt {
  private static final int NEIGHBOURS = 10;
  private static final int LONGEST_KICK = 50;

  private final int size;

  /** NaN where there is no road. */
  private final double[][] roads;

  private final double[][] cost;
  private final double noise;
  private final boolean symmetric;
  private final int[][] near;
  private final int[] tour;
  private final int[] place;
  private final Deque<Integer> waiting = new ArrayDeque<>();
  private final boolean[] isWaiting;
  private double gained;

  TwoOpt(Territory territory) {
    List<String> names = territory.names();
    size = names.size();
    roads = territory.matrix();
    // The penalty for a missing road, and the reward for a fixed one, outweigh any real costs.
    double dearest = 0;
    for (double[] row : roads) {
      for (double road : row) {
        dearest = Math.abs(road) > dearest ? Math.abs(road) : dearest;
      }
    }
    double penalty = 2 * size * dearest + 1;
    noise = 1e-12 * penalty;
    cost = new double[size][size];
    for (int from = 0; from < size; from++) {
      double[] row = roads[from];
      Arrays.setAll(cost[from], to -> Double.isNaN(row[to]) ? 2 * penalty : row[to]);
    }
    for (List<String> pair : territory.fixedPairs()) {
      cost[names.indexOf(pair.get(0))][names.indexOf(pair.get(1))] -= penalty;
      cost[names.indexOf(pair.get(1))][names.indexOf(pair.get(0))] -= penalty;
    }
    symmetric =
        IntStream.range(0, size)
            .allMatch(
                from -> IntStream.range(0, from).allMatch(to -> cost[from][to] == cost[to][from]));
    near =
        Stream.of(cost)
            .map(row -> Nearest.among(row, Math.min(NEIGHBOURS, size - 1)))
            .toArray(int[][]::new);
    tour = IntStream.range(0, size).toArray();
    place = new int[size];
    isWaiting = new boolean[size];
  }

  /** From a tour, or with none from going to the nearest node each time. */
  void begin(int @Nullable [] start) {
    if (start != null) {
      System.arraycopy(start, 0, tour, 0, size);
    }
    for (int i = 1; start == null && i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        if (cost[tour[i - 1]][tour[j]] < cost[tour[i - 1]][tour[i]]) {
          int held = tour[i];
          tour[i] = tour[j];
          tour[j] = held;
        }
      }
    }
    IntStream.range(0, size).forEach(i -> place[tour[i]] = i);
    wake(tour);
    improve();
  }

  /** Returns whether the tour is shorter. */
  boolean kick(RandomGenerator random) {
    if (size < 3) {
      return false;
    }
    int[] before = tour.clone();
    int first = random.nextInt(size);
    int[] cuts =
        random.ints(1, Math.min(size, LONGEST_KICK)).distinct().limit(2).sorted().toArray();
    gained = 0;
    exchange(tour[first], tour[(first + cuts[0]) % size], tour[(first + cuts[1]) % size]);
    improve();
    if (gained < 0) {
      IntStream.range(0, size).forEach(i -> put(before[i], i));
    }
    return gained > noise;
  }

  /** The road from each node to the next. Empty if one is missing. */
  Optional<List<Territory.Road>> roads(List<String> names) {
    List<Territory.Road> taken =
        Arrays.stream(tour)
            .mapToObj(
                from ->
                    new Territory.Road(
                        names.get(from), names.get(next(from)), roads[from][next(from)]))
            .toList();
    return Optional.of(taken)
        .filter(all -> all.stream().noneMatch(road -> Double.isNaN(road.cost())));
  }

  private void improve() {
    while (!waiting.isEmpty()) {
      int node = waiting.remove();
      isWaiting[node] = false;
      if (!symmetric || !(reverses(node, true) || reverses(node, false))) {
        exchanges(node);
      }
    }
  }

  private boolean reverses(int a, boolean forward) {
    int afterA = forward ? next(a) : previous(a);
    for (int b : near[a]) {
      int afterB = forward ? next(b) : previous(b);
      double gain = cost[a][afterA] + cost[b][afterB] - cost[a][b] - cost[afterA][afterB];
      if (b != a && b != afterA && afterB != a && gain > noise) {
        reverse(forward ? afterA : a, forward ? b : afterB);
        gained += gain;
        wake(a, afterA, b, afterB);
        return true;
      }
    }
    return false;
  }

  private void reverse(int from, int to) {
    int first = place[from];
    int length = ahead(from, to) + 1;
    for (int i = 0; i < length / 2; i++) {
      int left = tour[(first + i) % size];
      put(tour[(first + length - 1 - i) % size], (first + i) % size);
      put(left, (first + length - 1 - i) % size);
    }
  }

  private void exchanges(int a) {
    for (int afterB : near[a]) {
      int b = previous(afterB);
      double opened = cost[a][next(a)] - cost[a][afterB] + cost[b][afterB];
      for (int i = 0;
          cost[a][afterB] < cost[a][next(a)] && afterB != a && i < near[b].length;
          i++) {
        int afterC = near[b][i];
        int c = previous(afterC);
        if (ahead(a, c) > ahead(a, b)
            && opened - cost[b][afterC] + cost[c][afterC] - cost[c][next(a)] > noise) {
          exchange(a, b, c);
          return;
        }
      }
    }
  }

  /** The stretch after a up to b, and the one from there up to c, change places. */
  private void exchange(int a, int b, int c) {
    gained +=
        cost[a][next(a)]
            + cost[b][next(b)]
            + cost[c][next(c)]
            - cost[a][next(b)]
            - cost[c][next(a)]
            - cost[b][next(c)];
    wake(a, next(a), b, next(b), c, next(c));
    int afterA = next(a);
    int afterB = next(b);
    reverse(afterA, b);
    reverse(afterB, c);
    reverse(b, afterB);
  }

  private void wake(int... nodes) {
    for (int node : nodes) {
      if (!isWaiting[node]) {
        isWaiting[node] = true;
        waiting.add(node);
      }
    }
  }

  private void put(int node, int position) {
    tour[position] = node;
    place[node] = position;
  }

  private int ahead(int from, int to) {
    return Math.floorMod(place[to] - place[from], size);
  }

  private int next(int node) {
    return tour[(place[node] + 1) % size];
  }

  private int previous(int node) {
    return tour[(place[node] + size - 1) % size];
  }
}
