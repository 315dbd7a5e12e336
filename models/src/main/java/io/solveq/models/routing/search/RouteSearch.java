package io.solveq.models.routing.search;

import io.solveq.modeling.Search;
import io.solveq.models.routing.Dispatch;
import io.solveq.models.routing.RoadMap;
import io.solveq.models.routing.Trip;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Slack induction by string removals, after Christiaens and Vanden Berghe (Transportation Science
 * 54, 2020), with their way of shrinking a fleet used for the longest route too.
 */
public final class RouteSearch {
  public static final String NAME = "ruin-and-recreate";

  /** Temperatures, as shares of what a road between near stops costs. */
  private static final double HOT = 8;

  private static final double COLD = 0.02;
  private static final double WHILE_SHRINKING = 0.2;

  /**
   * Each round of cooling is so many times longer than the last, so that a good plan comes early.
   */
  private static final int GROWTH = 10;

  /** Of the time, for a stage that comes before the cost. */
  private static final double FIRST_STAGE_SHARE = 0.4;

  private final RoadMap map;
  private final Search search;
  private final Consumer<List<Trip>> offers;
  private final boolean alone;
  private final double secondsAtStart;
  private List<Trip> best = List.of();
  private double bestCost = Double.POSITIVE_INFINITY;
  private boolean unoffered;
  private double nextOfferAt;

  /** Unless it is {@code alone}, solvers say whether there is no plan. */
  public RouteSearch(RoadMap map, Search search, Consumer<List<Trip>> offers, boolean alone) {
    this.map = map;
    this.search = search;
    this.offers = offers;
    this.alone = alone;
    secondsAtStart = search.secondsLeft();
  }

  public void run(List<Trip> start) {
    OptionalDouble mostWork = search.limitOn(Dispatch.LONGEST_WORK);
    boolean evens = search.optimizes(Dispatch.LONGEST_WORK);
    boolean shrinks = evens || search.optimizes(Dispatch.VEHICLES);
    SearchData data = new SearchData(map, evens || mostWork.isPresent());
    double scale = data.typicalCost();
    // Beyond so many steps in one round, nothing more is found.
    double enough = Math.max(3000, Math.min(20 * Math.pow(data.stops, 3), 300_000.0 * data.stops));
    try (Walkers walkers = new Walkers(data, search)) {
      Annealer first = walkers.all.get(0);
      first.wantsPrizes = !shrinks;
      first.inserter.mostWork =
          Math.floor(mostWork.orElse(Double.POSITIVE_INFINITY) * SearchData.MILLION + 0.01);
      first.inserter.mostVehicles =
          (int) search.limitOn(Dispatch.VEHICLES).orElse(Integer.MAX_VALUE);
      first.adopt(start);
      collect(walkers);
      while (first.best == null
          && !search.stopped()
          && walkers.steps() < enough
          && walkers.leader().isEmpty()) {
        walkers.spell(WHILE_SHRINKING * scale, (long) enough, Annealer::isComplete);
      }
      walkers.gather();
      collect(walkers);
      if (bestCost == Double.POSITIVE_INFINITY) {
        explain(first);
      } else if (shrinks) {
        shrink(walkers, scale, enough, evens);
      } else {
        cool(walkers, scale, enough, !start.isEmpty());
      }
      offer();
    }
  }

  /** The first round from a given plan is cool, so as to mend it and not to lose it. */
  private void cool(Walkers walkers, double scale, double enough, boolean resumed) {
    double steps = Math.min(enough, 100.0 * map.stops.size());
    for (boolean first = true; !search.stopped(); first = false) {
      double began = elapsed();
      round(
          walkers,
          scale * (first && resumed ? 4 * COLD : HOT),
          scale * COLD,
          steps,
          search.secondsLeft());
      if (steps >= enough) {
        return;
      }
      double next = GROWTH * (elapsed() - began);
      steps = 5 * next > search.secondsLeft() ? enough : Math.min(enough, GROWTH * steps);
    }
  }

  /** Cools over so many steps or seconds, whichever end first. */
  private void round(Walkers walkers, double hot, double cold, double steps, double seconds) {
    walkers.all.forEach(walker -> walker.adopt(best));
    long firstStep = walkers.steps();
    double began = elapsed();
    int gatherings = 0;
    for (double done = 0; done < 1 && !search.stopped(); ) {
      walkers.spell(
          hot == 0 ? 0 : hot * Math.pow(cold / hot, done),
          (long) (steps / 50) + 1,
          walker -> false);
      collect(walkers);
      done = Math.max((walkers.steps() - firstStep) / steps, (elapsed() - began) / seconds);
      if (done * 40 > gatherings) {
        gatherings++;
        walkers.gather();
      }
    }
  }

  /** Takes a vehicle, or some of the longest route's time, and walks until the stops fit again. */
  private void shrink(Walkers walkers, double scale, double enough, boolean evens) {
    double deadline = FIRST_STAGE_SHARE * secondsAtStart;
    round(
        walkers,
        scale * HOT,
        scale * COLD,
        Math.min(enough, 100.0 * map.stops.size()),
        deadline / 10);
    Annealer first = walkers.all.get(0);
    first.adopt(best);
    int vehicles = first.plan.used;
    double work = first.plan.longestWork();
    double cut = 0.05;
    while (vehicles > 0 && !search.stopped() && elapsed() < deadline) {
      List<Trip> longestFirst =
          best.stream().sorted(Comparator.comparingInt(trip -> -trip.stops().length)).toList();
      boolean last = !evens || cut < 1e-4;
      for (Annealer walker : walkers.all) {
        walker.inserter.mostVehicles = evens ? Integer.MAX_VALUE : vehicles - 1;
        walker.inserter.mostWork =
            evens ? Math.floor(last ? work : work * (1 - cut)) - 1 : Double.POSITIVE_INFINITY;
        walker.adopt(longestFirst);
      }
      double patience = last ? enough / 4 : Math.min(enough / 4, 50.0 * map.stops.size());
      for (long from = walkers.steps();
          walkers.leader().isEmpty()
              && walkers.steps() - from < patience
              && !search.stopped()
              && elapsed() < deadline; ) {
        walkers.spell(WHILE_SHRINKING * scale, (long) patience, Annealer::isComplete);
        offerIfDue();
      }
      Optional<WorkingPlan> fitted = walkers.leader().map(walker -> walker.plan);
      if (fitted.isPresent()) {
        best = fitted.get().trips();
        vehicles = fitted.get().used;
        work = fitted.get().longestWork();
        unoffered = true;
      } else if (last) {
        return;
      } else {
        cut /= 2;
      }
    }
  }

  private void collect(Walkers walkers) {
    for (Annealer walker : walkers.all) {
      if (walker.best != null && walker.bestCost < bestCost) {
        best = walker.best;
        bestCost = walker.bestCost;
        unoffered = true;
      }
    }
    offerIfDue();
  }

  /** Each is checked and stored, so they come ever less often. */
  private void offerIfDue() {
    if (elapsed() >= nextOfferAt) {
      offer();
    }
  }

  private void offer() {
    if (unoffered) {
      double began = elapsed();
      offers.accept(best);
      unoffered = false;
      nextOfferAt = elapsed() + Math.min(10, Math.max(began / 10, 20 * (elapsed() - began)));
    }
  }

  private void explain(Annealer walker) {
    String hardest =
        IntStream.range(0, map.stops.size())
            .filter(stop -> walker.timesMissing[stop] > 0)
            .boxed()
            .sorted(Comparator.comparingLong(stop -> -walker.timesMissing[stop]))
            .limit(5)
            .map(stop -> map.stops.get(stop).name())
            .collect(Collectors.joining(", "));
    if (alone && !hardest.isEmpty()) {
      search.warn(
          "No plan was found that serves every stop with these vehicles. Hardest to place: %s. Add vehicles, or give stops a prize so that they may be left out"
              .formatted(hardest));
    }
  }

  private double elapsed() {
    return secondsAtStart - search.secondsLeft();
  }
}
