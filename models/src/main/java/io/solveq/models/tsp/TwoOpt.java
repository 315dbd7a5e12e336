package io.solveq.models.tsp;

import static java.util.Objects.requireNonNull;

import io.solveq.modeling.Search;
import io.solveq.modeling.Var;
import io.solveq.models.tsp.Territory.Road;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Iterated 2-opt. It prices a reversed stretch in full, so costs may differ by direction. */
final class TwoOpt {
  private final RoundTrip trip;
  private final Search search;
  private final int size;
  private final @Nullable Road[][] roads;
  private final double[][] cost;
  private final double noise;

  TwoOpt(Territory territory, RoundTrip trip, Search search) {
    this.trip = trip;
    this.search = search;
    Map<String, Integer> numbers = new HashMap<>();
    territory.names().forEach(name -> numbers.put(name, numbers.size()));
    Function<String, Integer> number = name -> requireNonNull(numbers.get(name));
    size = numbers.size();
    roads = new Road[size][size];
    cost = new double[size][size];

    // The penalty for a missing road, and the reward for a fixed one, outweigh any real costs.
    double dearest =
        trip.travel.keys().stream().mapToDouble(r -> Math.abs(r.cost())).max().orElse(0);
    double penalty = 2 * size * dearest + 1;
    noise = 1e-12 * size * penalty;
    Arrays.stream(cost).forEach(row -> Arrays.fill(row, 2 * penalty));
    for (Road road : trip.travel.keys()) {
      roads[number.apply(road.from())][number.apply(road.to())] = road;
      cost[number.apply(road.from())][number.apply(road.to())] = road.cost();
    }
    for (List<String> pair : territory.fixedPairs()) {
      cost[number.apply(pair.get(0))][number.apply(pair.get(1))] -= penalty;
      cost[number.apply(pair.get(1))][number.apply(pair.get(0))] -= penalty;
    }
  }

  /** A tour lists its first node again at the end. */
  void run(int kicks) {
    int[] best = improved(nearestNeighbours());
    offer(best);
    for (int kick = 0; kick < kicks && size > 2 && !search.stopped(); kick++) {
      int[] tour = improved(kicked(best));
      if (running(tour, false)[size] < running(best, false)[size] - noise) {
        best = tour;
        offer(best);
      }
    }
  }

  private int[] nearestNeighbours() {
    int[] tour = IntStream.rangeClosed(0, size).map(i -> i % size).toArray();
    for (int i = 1; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        if (cost[tour[i - 1]][tour[j]] < cost[tour[i - 1]][tour[i]]) {
          swap(tour, i, j);
        }
      }
    }
    return tour;
  }

  private int[] improved(int[] tour) {
    boolean changed = true;
    while (changed && !search.stopped()) {
      changed = false;
      double[] ahead = running(tour, false);
      double[] back = running(tour, true);
      for (int i = 1; i < size; i++) {
        for (int j = i + 1; j < size; j++) {
          double reversed =
              cost[tour[i - 1]][tour[j]] + back[j] - back[i] + cost[tour[i]][tour[j + 1]];
          if (reversed < ahead[j + 1] - ahead[i - 1] - noise) {
            for (int a = i, b = j; a < b; a++, b--) {
              swap(tour, a, b);
            }
            ahead = running(tour, false);
            back = running(tour, true);
            changed = true;
          }
        }
      }
    }
    return tour;
  }

  /** Exchanges two neighbouring stretches, which no single reversal undoes. */
  private int[] kicked(int[] tour) {
    int[] cuts = search.random().ints(1, size + 1).distinct().limit(3).sorted().toArray();
    int[] kicked = tour.clone();
    System.arraycopy(tour, cuts[1], kicked, cuts[0], cuts[2] - cuts[1]);
    System.arraycopy(tour, cuts[0], kicked, cuts[0] + cuts[2] - cuts[1], cuts[1] - cuts[0]);
    return kicked;
  }

  /** The cost up to each stop, with every road taken forward or backward. */
  private double[] running(int[] tour, boolean backward) {
    double[] sums = new double[size + 1];
    for (int i = 1; i <= size; i++) {
      sums[i] = sums[i - 1] + (backward ? cost[tour[i]][tour[i - 1]] : cost[tour[i - 1]][tour[i]]);
    }
    return sums;
  }

  private void offer(int[] tour) {
    Map<Var, Integer> taken = new HashMap<>();
    for (int i = 0; i < size; i++) {
      Road road = roads[tour[i]][tour[i + 1]];
      if (road == null) {
        return;
      }
      taken.put(trip.travel.get(road), 1);
    }
    search.offer(taken);
  }

  private static void swap(int[] tour, int i, int j) {
    int held = tour[i];
    tour[i] = tour[j];
    tour[j] = held;
  }
}
