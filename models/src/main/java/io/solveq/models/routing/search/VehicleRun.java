package io.solveq.models.routing.search;

import java.util.Arrays;

/**
 * One vehicle's sites, from its depot at 0 to its depot at {@code size + 1}, with what makes the
 * test of an insertion quick. Leg i leads from site i to the next.
 */
final class VehicleRun {
  private final SearchData data;
  int type;
  int size;
  int[] sites = new int[0];
  double[] legDistance = new double[0];
  double[] legTime = new double[0];

  /**
   * The earliest departure from each site, and the latest start there that keeps the rest in time.
   */
  double[] departure = new double[0];

  double[] latestStart = new double[0];

  /** By unit: at the start, and with pairs on each leg. */
  final double[] load;

  final double[][] legLoad;
  double cost;
  double work;
  boolean feasible = true;

  VehicleRun(SearchData data) {
    this.data = data;
    load = new double[data.units];
    legLoad = new double[data.paired ? data.units : 0][0];
    reserve(0);
    changeType(0);
  }

  private void reserve(int stops) {
    if (sites.length < stops + 2) {
      int length = 2 * stops + 8;
      sites = Arrays.copyOf(sites, length);
      legDistance = Arrays.copyOf(legDistance, length);
      legTime = Arrays.copyOf(legTime, length);
      departure = new double[length];
      latestStart = new double[length];
      Arrays.setAll(legLoad, unit -> new double[length]);
    }
  }

  void copyFrom(VehicleRun other) {
    reserve(other.size);
    type = other.type;
    size = other.size;
    cost = other.cost;
    work = other.work;
    feasible = other.feasible;
    System.arraycopy(other.sites, 0, sites, 0, size + 2);
    System.arraycopy(other.legDistance, 0, legDistance, 0, size + 1);
    System.arraycopy(other.load, 0, load, 0, load.length);
    if (data.timed) {
      System.arraycopy(other.legTime, 0, legTime, 0, size + 1);
      System.arraycopy(other.departure, 0, departure, 0, size + 2);
      System.arraycopy(other.latestStart, 0, latestStart, 0, size + 2);
    }
    for (int unit = 0; unit < legLoad.length; unit++) {
      System.arraycopy(other.legLoad[unit], 0, legLoad[unit], 0, size + 1);
    }
  }

  int positionOf(int stop) {
    int position = 1;
    while (sites[position] != stop) {
      position++;
    }
    return position;
  }

  void changeType(int other) {
    type = other;
    sites[0] = data.fleets[type].start();
    sites[size + 1] = data.fleets[type].end();
    measure(0);
    measure(size);
    refresh();
  }

  /** Call {@link #refresh} afterwards. */
  void insert(int stop, int leg) {
    reserve(size + 1);
    shift(leg + 1, leg + 2);
    size++;
    sites[leg + 1] = stop;
    measure(leg);
    measure(leg + 1);
  }

  /** Call {@link #refresh} afterwards. */
  void remove(int position, int count) {
    shift(position + count, position);
    size -= count;
    measure(position - 1);
  }

  private void shift(int from, int to) {
    System.arraycopy(sites, from, sites, to, size + 2 - from);
    System.arraycopy(legDistance, from, legDistance, to, size + 1 - from);
    if (data.timed) {
      System.arraycopy(legTime, from, legTime, to, size + 1 - from);
    }
  }

  /** A vehicle with no stops stays where it is. */
  private void measure(int leg) {
    legDistance[leg] = size == 0 ? 0 : data.distanceFrom[sites[leg]][sites[leg + 1]];
    legTime[leg] = size == 0 || !data.timed ? 0 : data.timeFrom[sites[leg]][sites[leg + 1]];
  }

  /** Its cost counts its prizes as gains. */
  void refresh() {
    SearchData.Fleet fleet = data.fleets[type];
    double distance = legDistance[0];
    double prizes = 0;
    for (int i = 1; i <= size; i++) {
      distance += legDistance[i];
      prizes += data.prize[sites[i]];
    }
    cost = size == 0 ? 0 : fleet.fixedCost() + fleet.rate() * distance - prizes;
    feasible = true;
    for (int unit = 0; unit < load.length; unit++) {
      refreshLoad(unit, fleet.capacity()[unit]);
    }
    if (data.timed) {
      refreshTimes(fleet);
    }
  }

  private void refreshLoad(int unit, double capacity) {
    double[] fromDepot = data.fromDepot[unit];
    double aboard = 0;
    for (int i = 1; i <= size; i++) {
      aboard += fromDepot[sites[i]];
    }
    load[unit] = aboard;
    feasible &= aboard <= capacity;
    for (int i = 0; data.paired && i <= size; i++) {
      aboard += data.pickedUp[unit][sites[i]] - fromDepot[sites[i]];
      legLoad[unit][i] = aboard;
      feasible &= aboard <= capacity;
    }
  }

  private void refreshTimes(SearchData.Fleet fleet) {
    departure[0] = fleet.shiftStart();
    work = legTime[0];
    for (int i = 1; i <= size; i++) {
      int stop = sites[i];
      double start = later(departure[i - 1] + legTime[i - 1], data.earliest[stop]);
      feasible &= start <= data.latest[stop];
      departure[i] = start + data.service[stop];
      work += data.service[stop] + legTime[i];
    }
    feasible &= departure[size] + legTime[size] <= fleet.shiftEnd();
    latestStart[size + 1] = fleet.shiftEnd();
    for (int i = size; i > 0; i--) {
      double forNext = latestStart[i + 1] - legTime[i] - data.service[sites[i]];
      latestStart[i] = forNext < data.latest[sites[i]] ? forNext : data.latest[sites[i]];
    }
  }

  /** Quicker than {@link Math#max}, which looks out for NaN and -0. */
  static double later(double one, double other) {
    return one > other ? one : other;
  }
}
