package io.solveq.solvers.internal.team;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * What one member has done with its time. Seconds are those that it has worked, and bounds are of
 * an objective that is minimized.
 */
public final class Contribution {
  /** Bounds closer than this in time are merged, so that a long solve keeps few. */
  private static final double SPACING = 1.05;

  private final TeamPlace place;
  private final NavigableMap<Double, Double> bounds = new TreeMap<>();
  private boolean joined;
  private boolean begun;
  private double seconds;
  private double lastNews;
  private int solutions;

  /** The seconds that its share has earned it, less those that it has worked. */
  double credit;

  public Contribution(TeamPlace place) {
    this.place = place;
  }

  public TeamPlace place() {
    return place;
  }

  public double seconds() {
    return seconds;
  }

  public int solutions() {
    return solutions;
  }

  /** Only from now on does its time count as work. Before, its process was starting. */
  public void begin() {
    begun = true;
  }

  void played(double more) {
    joined = true;
    seconds += begun ? more : 0;
  }

  boolean hasJoined() {
    return joined;
  }

  /** It found the best solution so far. */
  public void improved() {
    solutions++;
    lastNews = seconds;
  }

  /** NaN is no bound. */
  public void proved(double bound) {
    if (bound > boundAt(seconds)) {
      boolean merges = !bounds.isEmpty() && seconds < SPACING * bounds.lastKey();
      bounds.put(merges ? bounds.lastKey() : seconds, bound);
      lastNews = seconds;
    }
  }

  double boundAt(double worked) {
    Map.Entry<Double, Double> entry = bounds.floorEntry(worked);
    return entry == null ? Double.NEGATIVE_INFINITY : entry.getValue();
  }

  /** For how long it has had no better solution or bound. */
  public double fruitless() {
    return seconds - lastNews;
  }
}
