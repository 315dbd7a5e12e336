package io.solveq.models.routing.search;

import static io.solveq.models.routing.search.VehicleRun.later;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Puts a stop, or a pickup with its delivery, where it costs least. Now and then it overlooks a
 * place.
 */
final class Inserter {
  private static final double BLINK = 0.01;

  /** With more stops, runs are tried only if they serve a near stop, unless none of those fits. */
  private static final int MOST_STOPS_TO_TRY_ALL = 250;

  private static final int NEAR = 24;

  private final SearchData data;
  private final WorkingPlan plan;
  private final RandomGenerator random;
  private final VehicleRun[] unused;
  private int[] triedAt = new int[0];
  private int attempt;

  int mostVehicles = Integer.MAX_VALUE;
  double mostWork = Double.POSITIVE_INFINITY;

  /** If it is not negative, only this type gets a new run, and seems to have no fixed cost. */
  int favouredType = -1;

  private double bestCost;

  /** A run's number, or the complement of the type of a new one. */
  private int bestRun;

  private int bestLeg;
  private int bestDeliveryLeg;

  Inserter(WorkingPlan plan, RandomGenerator random) {
    this.data = plan.data;
    this.plan = plan;
    this.random = random;
    unused = new VehicleRun[data.fleets.length];
    for (int type = 0; type < unused.length; type++) {
      unused[type] = new VehicleRun(data);
      unused[type].changeType(type);
    }
  }

  /** False if no place costs less than {@code worth}. */
  boolean insert(int stop, double worth) {
    bestCost = worth;
    bestLeg = -1;
    if (data.timed && data.stops > MOST_STOPS_TO_TRY_ALL) {
      tryNearRuns(stop);
    }
    if (bestLeg < 0) {
      for (int run = 0; run < plan.runs.length; run++) {
        if (plan.runs[run].size > 0) {
          tryRun(stop, plan.runs[run], run, 0);
        }
      }
    }
    for (int type = 0; type < unused.length && plan.used < mostVehicles; type++) {
      if (plan.usedOfType[type] < data.fleets[type].count()
          && (favouredType < 0 || type == favouredType)) {
        tryRun(stop, unused[type], ~type, type == favouredType ? 0 : data.fleets[type].fixedCost());
      }
    }
    if (bestLeg < 0) {
      return false;
    }
    int run = bestRun < 0 ? plan.fresh(~bestRun) : bestRun;
    VehicleRun changed = plan.open(run);
    if (data.partner[stop] >= 0) {
      changed.insert(data.partner[stop], bestDeliveryLeg);
      plan.runOf[data.partner[stop]] = run;
    }
    changed.insert(stop, bestLeg);
    plan.runOf[stop] = run;
    plan.close(run);
    return true;
  }

  private void tryNearRuns(int stop) {
    triedAt =
        triedAt.length < plan.runs.length ? Arrays.copyOf(triedAt, 2 * plan.runs.length) : triedAt;
    attempt++;
    int[] near = data.neighbours[stop];
    for (int i = 0; i < plan.touchedCount + NEAR; i++) {
      int run = i < plan.touchedCount ? plan.touched[i] : plan.runOf[near[i - plan.touchedCount]];
      if (run >= 0 && triedAt[run] != attempt && plan.runs[run].size > 0) {
        triedAt[run] = attempt;
        tryRun(stop, plan.runs[run], run, 0);
      }
    }
  }

  private void tryRun(int stop, VehicleRun run, int number, double opening) {
    SearchData.Fleet fleet = data.fleets[run.type];
    for (int unit = 0; unit < data.units; unit++) {
      if (run.load[unit] + data.fromDepot[unit][stop] > fleet.capacity()[unit]) {
        return;
      }
    }
    if (data.partner[stop] >= 0) {
      tryPair(stop, run, number, opening);
      return;
    }
    int[] sites = run.sites;
    double[] into = data.distanceTo[stop];
    double[] outOf = data.distanceFrom[stop];
    double[] legs = run.legDistance;
    double rate = fleet.rate();
    int last = data.paired ? lastLegWithRoom(stop, run) : run.size;
    for (int leg = 0; leg <= last; leg++) {
      double cost = opening + rate * (into[sites[leg]] + outOf[sites[leg + 1]] - legs[leg]);
      if (cost < bestCost
          && (!data.timed
              || isInTime(
                  stop, run, leg, run.departure[leg], sites[leg], run.work - run.legTime[leg]))) {
        consider(cost, number, leg, leg);
      }
    }
  }

  /** Goods from the depot ride on every leg up to their stop. */
  private int lastLegWithRoom(int stop, VehicleRun run) {
    int leg = 0;
    while (leg <= run.size && hasRoom(run, leg, data.fromDepot, stop)) {
      leg++;
    }
    return leg - 1;
  }

  private boolean hasRoom(VehicleRun run, int leg, double[][] amounts, int stop) {
    for (int unit = 0; unit < data.units; unit++) {
      if (run.legLoad[unit][leg] + amounts[unit][stop] > data.fleets[run.type].capacity()[unit]) {
        return false;
      }
    }
    return true;
  }

  /**
   * For a vehicle that leaves {@code before} at {@code leaves}, serves the stop, and goes on to the
   * leg's end.
   */
  private boolean isInTime(
      int stop, VehicleRun run, int leg, double leaves, int before, double otherWork) {
    double into = data.timeTo[stop][before];
    double start = later(leaves + into, data.earliest[stop]);
    double rest = data.service[stop] + data.timeFrom[stop][run.sites[leg + 1]];
    return start <= data.latest[stop]
        && start + rest <= run.latestStart[leg + 1]
        && otherWork + into + rest <= mostWork;
  }

  private void tryPair(int pickup, VehicleRun run, int number, double opening) {
    int delivery = data.partner[pickup];
    double rate = data.fleets[run.type].rate();
    int[] sites = run.sites;
    for (int first = 0; first <= run.size; first++) {
      double into = data.timeTo[pickup][sites[first]];
      double start = later(run.departure[first] + into, data.earliest[pickup]);
      if (data.timed && start > data.latest[pickup]) {
        continue;
      }
      // These follow the vehicle from the pickup on, and count all but the leg that the delivery
      // goes into.
      int at = pickup;
      double leaves = start + data.service[pickup];
      double distance = data.distanceTo[pickup][sites[first]];
      double work = run.work + into + data.service[pickup];
      for (int leg = first; leg <= run.size && hasRoom(run, leg, data.pickedUp, pickup); leg++) {
        int next = sites[leg + 1];
        distance -= run.legDistance[leg];
        work -= run.legTime[leg];
        double cost =
            opening
                + rate
                    * (distance
                        + data.distanceTo[delivery][at]
                        + data.distanceFrom[delivery][next]);
        if (cost < bestCost && (!data.timed || isInTime(delivery, run, leg, leaves, at, work))) {
          consider(cost, number, first, leg);
        }
        double time = leg == first ? data.timeFrom[pickup][next] : run.legTime[leg];
        double nextStart = later(leaves + time, data.earliest[next]);
        if (data.timed && nextStart > data.latest[next]) {
          break;
        }
        distance += leg == first ? data.distanceFrom[pickup][next] : run.legDistance[leg];
        work += time;
        leaves = nextStart + data.service[next];
        at = next;
      }
    }
  }

  private void consider(double cost, int run, int leg, int deliveryLeg) {
    if (run < 0 || random.nextDouble() >= BLINK) {
      bestCost = cost;
      bestRun = run;
      bestLeg = leg;
      bestDeliveryLeg = deliveryLeg;
    }
  }
}
