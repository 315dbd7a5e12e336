package io.solveq.models.routing.search;

import io.solveq.models.routing.Trip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The runs of a plan under change. All changes since the last {@link #keep} can be undone. */
final class WorkingPlan {
  static final int ABSENT = -1;

  final SearchData data;

  /** Runs with no stops stay in it, to be used again. */
  VehicleRun[] runs = new VehicleRun[0];

  final int[] runOf;
  final int[] usedOfType;
  int used;
  double cost;

  private VehicleRun[] saved = new VehicleRun[0];
  private boolean[] isTouched = new boolean[0];
  int[] touched = new int[0];
  int touchedCount;

  WorkingPlan(SearchData data) {
    this.data = data;
    runOf = new int[data.stops];
    Arrays.fill(runOf, ABSENT);
    usedOfType = new int[data.fleets.length];
  }

  boolean isTouched(int run) {
    return isTouched[run];
  }

  /** Takes a run out of the totals, until {@link #close}. */
  VehicleRun open(int run) {
    if (!isTouched[run]) {
      isTouched[run] = true;
      touched[touchedCount++] = run;
      saved[run].copyFrom(runs[run]);
    }
    count(runs[run], -1);
    return runs[run];
  }

  void close(int run) {
    runs[run].refresh();
    count(runs[run], 1);
  }

  private void count(VehicleRun run, int sign) {
    if (run.size > 0) {
      cost += sign * run.cost;
      usedOfType[run.type] += sign;
      used += sign;
    }
  }

  /** A run with no stops, of a type. */
  int fresh(int type) {
    int run = 0;
    while (run < runs.length && runs[run].size > 0) {
      run++;
    }
    if (run == runs.length) {
      runs = Arrays.copyOf(runs, run + 1);
      saved = Arrays.copyOf(saved, run + 1);
      isTouched = Arrays.copyOf(isTouched, run + 1);
      touched = Arrays.copyOf(touched, run + 1);
      runs[run] = new VehicleRun(data);
      saved[run] = new VehicleRun(data);
    }
    open(run).changeType(type);
    return run;
  }

  void keep() {
    while (touchedCount > 0) {
      isTouched[touched[--touchedCount]] = false;
    }
  }

  void undo() {
    for (int i = 0; i < touchedCount; i++) {
      assign(runs[touched[i]], ABSENT);
      count(runs[touched[i]], -1);
    }
    for (int i = 0; i < touchedCount; i++) {
      int run = touched[i];
      VehicleRun before = saved[run];
      saved[run] = runs[run];
      runs[run] = before;
      assign(before, run);
      count(before, 1);
    }
    keep();
  }

  private void assign(VehicleRun run, int number) {
    for (int i = 1; i <= run.size; i++) {
      runOf[run.sites[i]] = number;
    }
  }

  void clear(int run) {
    VehicleRun emptied = open(run);
    assign(emptied, ABSENT);
    emptied.remove(1, emptied.size);
    close(run);
  }

  /** Sums the cost afresh, since its updates gather rounding errors. */
  double exactCost() {
    cost = 0;
    for (VehicleRun run : runs) {
      cost += run.cost;
    }
    return cost;
  }

  double longestWork() {
    return Stream.of(runs).mapToDouble(run -> run.work).max().orElse(0);
  }

  List<Trip> trips() {
    List<Trip> trips = new ArrayList<>();
    for (VehicleRun run : runs) {
      if (run.size > 0) {
        trips.add(new Trip(run.type, Arrays.copyOfRange(run.sites, 1, run.size + 1)));
      }
    }
    return trips;
  }
}
