package io.solveq.models.routing.search;

import io.solveq.models.routing.Trip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One thread's walk from plan to plan, by ruin and recreate. While stops that must be served are
 * missing, it prefers to miss those that were missing least often.
 */
final class Annealer {
  private static final double OTHER_VEHICLE_SHARE = 0.1;
  private static final double STEPPING_STONE_SHARE = 0.1;
  private static final int MOST_MISSING_TRIED = 40;

  /** How to order the loose stops, each as often as it is listed. */
  private enum Order {
    RANDOM,
    HEAVY,
    FAR,
    CLOSE,
    NARROW,
    OPENS,
    CLOSES
  }

  private static final Order[] ORDERS = {
    Order.RANDOM,
    Order.RANDOM,
    Order.RANDOM,
    Order.RANDOM,
    Order.HEAVY,
    Order.HEAVY,
    Order.HEAVY,
    Order.HEAVY,
    Order.FAR,
    Order.FAR,
    Order.CLOSE,
    Order.NARROW,
    Order.NARROW,
    Order.OPENS,
    Order.OPENS,
    Order.CLOSES,
    Order.CLOSES
  };
  private static final int ORDERS_WITHOUT_TIMES = 11;

  final WorkingPlan plan;
  final Inserter inserter;
  private final SearchData data;
  private final RandomGenerator random;
  private final Ruin ruin;
  private final double[] keys;
  private final boolean hasPrizes;
  final long[] timesMissing;
  private int[] missing = new int[0];

  /** Whether stops that have a prize are served at all. */
  boolean wantsPrizes = true;

  long steps;
  @Nullable List<Trip> best;
  double bestCost = Double.POSITIVE_INFINITY;
  private long nextCopyAt;

  Annealer(SearchData data, long seed) {
    this.data = data;
    random = new SplittableRandom(seed);
    plan = new WorkingPlan(data);
    inserter = new Inserter(plan, random);
    ruin = new Ruin(plan, random);
    keys = new double[data.stops];
    timesMissing = new long[data.stops];
    hasPrizes =
        IntStream.range(0, data.stops)
            .anyMatch(stop -> !data.required[stop] && !data.isDelivery[stop]);
  }

  boolean isComplete() {
    return missing.length == 0;
  }

  /** Goes on from these trips, as far as they keep the rules, and fills in the rest. */
  void adopt(List<Trip> trips) {
    IntStream.range(0, plan.runs.length).forEach(plan::clear);
    for (Trip trip : trips) {
      if (plan.used < inserter.mostVehicles
          && plan.usedOfType[trip.type()] < data.fleets[trip.type()].count()) {
        adopt(trip);
      }
    }
    ruin.forget();
    IntStream.range(0, data.stops)
        .filter(stop -> data.required[stop] && plan.runOf[stop] == WorkingPlan.ABSENT)
        .forEach(ruin::loosen);
    inserter.favouredType = -1;
    sortLoose(Order.FAR);
    missing =
        Arrays.stream(ruin.loose, 0, ruin.looseCount)
            .filter(stop -> !inserter.insert(stop, Double.POSITIVE_INFINITY))
            .toArray();
    plan.keep();
    remember();
  }

  private void adopt(Trip trip) {
    List<Integer> stops =
        new ArrayList<>(
            Arrays.stream(trip.stops())
                .filter(stop -> plan.runOf[stop] == WorkingPlan.ABSENT)
                .boxed()
                .toList());
    stops.removeIf(
        stop -> !wantsPrizes && !data.required[data.isDelivery[stop] ? data.partner[stop] : stop]);
    int number = plan.fresh(trip.type());
    while (true) {
      List<Integer> listed = List.copyOf(stops);
      stops.removeIf(
          stop ->
              data.partner[stop] >= 0
                  && (!listed.contains(data.partner[stop])
                      || data.isDelivery[stop]
                          != listed.indexOf(data.partner[stop]) < listed.indexOf(stop)));
      VehicleRun run = plan.open(number);
      stops.forEach(stop -> run.insert(stop, run.size));
      stops.forEach(stop -> plan.runOf[stop] = number);
      plan.close(number);
      if (isAllowed(run)) {
        return;
      }
      plan.clear(number);
      stops.remove(random.nextInt(stops.size()));
    }
  }

  private boolean isAllowed(VehicleRun run) {
    return run.feasible && run.work <= inserter.mostWork;
  }

  /** A step may make the plan worse by about {@code temperature}. */
  void step(double temperature) {
    steps++;
    double allowed = plan.cost - temperature * Math.log(1 - random.nextDouble());
    ruin.forget();
    boolean mending = !isComplete();
    ruin.around(
        mending && random.nextBoolean()
            ? missing[random.nextInt(missing.length)]
            : random.nextInt(data.stops));
    for (int i = 0, first = mending ? random.nextInt(missing.length) : 0;
        i < Math.min(missing.length, MOST_MISSING_TRIED);
        i++) {
      ruin.loosen(missing[(first + i) % missing.length]);
    }
    tryOtherVehicles();
    sortLoose(ORDERS[random.nextInt(data.timed ? ORDERS.length : ORDERS_WITHOUT_TIMES)]);
    boolean accepted = recreate(mending ? Double.POSITIVE_INFINITY : allowed, mending);
    // Where a detour is quicker than the road, taking a stop out can make a run late.
    for (int i = 0; i < plan.touchedCount; i++) {
      accepted &= isAllowed(plan.runs[plan.touched[i]]);
    }
    if (accepted && (mending ? missesLess(allowed) : plan.cost <= allowed)) {
      plan.keep();
      if (steps >= nextCopyAt) {
        remember();
      }
    } else {
      plan.undo();
    }
  }

  /** Greedy choices alone would never pay for a dearer vehicle, or for a new one. */
  private void tryOtherVehicles() {
    inserter.favouredType = -1;
    if ((data.fleets.length > 1 || data.fleets[0].fixedCost() > 0)
        && random.nextDouble() < OTHER_VEHICLE_SHARE) {
      int type = random.nextInt(data.fleets.length);
      int run = plan.touchedCount == 0 ? -1 : plan.touched[0];
      if (run < 0 || plan.runs[run].size == 0 || random.nextBoolean()) {
        inserter.favouredType = type;
      } else if (plan.runs[run].type == type) {
        ruin.all(run);
      } else {
        ruin.retype(run, type);
      }
    }
  }

  /** False as soon as the plan cannot be accepted. */
  private boolean recreate(double allowed, boolean mending) {
    // Stops that are worth the way only together come in when each seems worth more than it is.
    double eagerness = hasPrizes && random.nextBoolean() ? 1 / Math.pow(random.nextDouble(), 2) : 1;
    // A stop that is missing may be in reach only by way of one that has a prize.
    boolean stepping = mending && hasPrizes && random.nextDouble() < STEPPING_STONE_SHARE;
    for (int i = 0; i < ruin.looseCount; i++) {
      int stop = ruin.loose[i];
      if (stepping) {
        inserter.insert(stop, Double.POSITIVE_INFINITY);
      } else if (data.required[stop]) {
        if (!inserter.insert(
                stop,
                hasPrizes ? Double.POSITIVE_INFINITY : allowed - plan.cost + Math.ulp(allowed))
            && !mending) {
          return false;
        }
      } else if (wantsPrizes && !mending) {
        inserter.insert(stop, eagerness * data.prize[stop]);
      }
    }
    return true;
  }

  private boolean missesLess(double allowed) {
    int[] now =
        IntStream.concat(Arrays.stream(missing), Arrays.stream(ruin.loose, 0, ruin.looseCount))
            .filter(stop -> data.required[stop] && plan.runOf[stop] == WorkingPlan.ABSENT)
            .distinct()
            .toArray();
    long before = Arrays.stream(missing).mapToLong(stop -> timesMissing[stop]).sum();
    long after = Arrays.stream(now).mapToLong(stop -> timesMissing[stop]++).sum();
    boolean less =
        now.length < missing.length
            || after < before
            || (now.length == missing.length && after == before && plan.cost <= allowed);
    missing = less ? now : missing;
    return less;
  }

  /** On a large plan, a copy costs as much as many steps. */
  void remember() {
    if (isComplete() && plan.cost < bestCost && plan.exactCost() < bestCost) {
      best = plan.trips();
      bestCost = plan.cost;
      nextCopyAt = steps + data.stops / 50;
    }
  }

  private void sortLoose(Order order) {
    int[] loose = ruin.loose;
    for (int i = 0; i < ruin.looseCount; i++) {
      int stop = loose[i];
      double key = key(order, stop);
      int place = i;
      for (; place > 0 && keys[place - 1] > key; place--) {
        keys[place] = keys[place - 1];
        loose[place] = loose[place - 1];
      }
      keys[place] = key;
      loose[place] = stop;
    }
  }

  private double key(Order order, int stop) {
    return switch (order) {
      case RANDOM -> random.nextDouble();
      case HEAVY ->
          data.units == 0
              ? random.nextDouble()
              : -data.fromDepot[(int) (steps % data.units)][stop]
                  - data.pickedUp[(int) (steps % data.units)][stop];
      case FAR -> -data.distanceFrom[data.fleets[(int) (steps % data.fleets.length)].start()][stop];
      case CLOSE -> -key(Order.FAR, stop);
      case NARROW -> data.latest[stop] - data.earliest[stop];
      case OPENS -> data.earliest[stop];
      case CLOSES -> -data.latest[stop];
    };
  }
}
