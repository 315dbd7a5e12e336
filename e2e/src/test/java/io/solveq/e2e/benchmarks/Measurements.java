package io.solveq.e2e.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Repeated measurements of one thing, in the order in which they were taken. */
final class Measurements {
  private final List<Double> values = new ArrayList<>();

  interface Work {
    void run() throws Exception;
  }

  interface Measurement {
    double take() throws Exception;
  }

  /** Rounds of ours and the peer's measurement. Who goes first alternates. */
  record Pairs(Measurements ours, Measurements peer) {
    static Pairs of(int rounds, Measurement ours, Measurement peer) throws Exception {
      Pairs pairs = new Pairs(new Measurements(), new Measurements());
      for (int turn = 0; turn < 2 * rounds; turn++) {
        if (turn % 4 == 0 || turn % 4 == 3) {
          pairs.ours.add(ours.take());
        } else {
          pairs.peer.add(peer.take());
        }
      }
      return pairs;
    }

    Measurements ratios() {
      Measurements ratios = new Measurements();
      for (int round = 0; round < ours.values.size(); round++) {
        ratios.add(ours.values.get(round) / peer.values.get(round));
      }
      return ratios;
    }
  }

  static double seconds(Work work) throws Exception {
    long start = System.nanoTime();
    work.run();
    return secondsSince(start);
  }

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }

  static Measurements of(int count, Measurement measurement) throws Exception {
    Measurements samples = new Measurements();
    for (int i = 0; i < count; i++) {
      samples.add(measurement.take());
    }
    return samples;
  }

  void add(double value) {
    values.add(value);
  }

  Measurements times(double factor) {
    Measurements scaled = new Measurements();
    values.forEach(value -> scaled.add(value * factor));
    return scaled;
  }

  double median() {
    return percentile(50);
  }

  double percentile(double percent) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values.stream().mapToDouble(Double::doubleValue).toArray(), percent);
  }
}
