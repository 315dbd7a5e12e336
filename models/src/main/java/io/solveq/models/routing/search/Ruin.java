package io.solveq.models.routing.search;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Takes strings of stops out of runs that pass near one stop, which leaves slack in the same place.
 */
final class Ruin {
  private static final double MEAN_REMOVED = 10;
  private static final double LONGEST_STRING = 10;

  /** How likely the kept middle of a split string is to end at each further stop. */
  private static final double SPLIT_ENDS = 0.1;

  private final SearchData data;
  private final WorkingPlan plan;
  private final RandomGenerator random;

  /** The stops to put back. A pickup stands for its delivery too. */
  final int[] loose;

  int looseCount;
  private final boolean[] isLoose;

  Ruin(WorkingPlan plan, RandomGenerator random) {
    this.data = plan.data;
    this.plan = plan;
    this.random = random;
    loose = new int[data.stops];
    isLoose = new boolean[data.stops];
  }

  void forget() {
    while (looseCount > 0) {
      isLoose[loose[--looseCount]] = false;
    }
  }

  void loosen(int stop) {
    int first = data.isDelivery[stop] ? data.partner[stop] : stop;
    if (!isLoose[first]) {
      isLoose[first] = true;
      loose[looseCount++] = first;
    }
  }

  /** Stops near it that are left out get their chance too. */
  void around(int seed) {
    double longest = Math.min(LONGEST_STRING, (double) data.stops / Math.max(1, plan.used));
    int strings = (int) (1 + random.nextDouble() * (4 * MEAN_REMOVED / (1 + longest) - 1));
    int chances = 1 + random.nextInt((int) MEAN_REMOVED);
    for (int stop : data.neighbours[seed]) {
      int run = plan.runOf[stop];
      if (run == WorkingPlan.ABSENT && chances > 0 && !isLoose[stop]) {
        chances--;
        loosen(stop);
      } else if (run != WorkingPlan.ABSENT && !plan.isTouched(run)) {
        cut(run, stop, longest);
        if (--strings == 0) {
          return;
        }
      }
    }
  }

  private void cut(int number, int stop, double longest) {
    VehicleRun run = plan.open(number);
    int length = Math.min(run.size, (int) (1 + random.nextDouble() * Math.min(run.size, longest)));
    int kept = 0;
    if (length > 1 && length < run.size && random.nextBoolean()) {
      do {
        kept++;
      } while (length + kept < run.size && random.nextDouble() > SPLIT_ENDS);
    }
    int position = run.positionOf(stop);
    int from =
        random.nextInt(
            Math.max(1, position - length - kept + 1),
            Math.min(position, run.size - length - kept + 1) + 1);
    int head = kept == 0 ? length : random.nextInt(1, length);
    take(run, from + head + kept, length - head);
    take(run, from, head);
    for (int i = run.size; data.paired && i > 0; i--) {
      if (data.partner[run.sites[i]] >= 0
          && plan.runOf[data.partner[run.sites[i]]] == WorkingPlan.ABSENT) {
        take(run, i, 1);
      }
    }
    plan.close(number);
  }

  private void take(VehicleRun run, int position, int count) {
    for (int i = position; i < position + count; i++) {
      plan.runOf[run.sites[i]] = WorkingPlan.ABSENT;
      loosen(run.sites[i]);
    }
    if (count > 0) {
      run.remove(position, count);
    }
  }

  void all(int run) {
    IntStream.rangeClosed(1, plan.runs[run].size).forEach(i -> loosen(plan.runs[run].sites[i]));
    plan.clear(run);
  }

  /**
   * Gives a run to a type of vehicle. If all of those are out, one of them takes this run's type.
   */
  void retype(int run, int type) {
    int old = plan.runs[run].type;
    if (plan.usedOfType[type] >= data.fleets[type].count()) {
      int[] others =
          IntStream.range(0, plan.runs.length)
              .filter(other -> plan.runs[other].size > 0 && plan.runs[other].type == type)
              .toArray();
      if (others.length == 0) {
        return;
      }
      change(others[random.nextInt(others.length)], old);
    }
    change(run, type);
  }

  private void change(int run, int type) {
    plan.open(run).changeType(type);
    plan.close(run);
    if (!plan.runs[run].feasible) {
      all(run);
    }
  }
}
