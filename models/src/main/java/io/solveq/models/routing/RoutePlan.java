package io.solveq.models.routing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code cost} has the fixed costs, the costs for distance, and the prizes of the stops left out.
 */
record RoutePlan(
    double cost,
    double distance,
    int vehicles,
    double longestWork,
    Rounding rounding,
    List<Route> routes,
    List<LeftOut> leftOut) {
  /**
   * {@code load} is aboard at its departure, and {@code work} is its time of travel and service.
   */
  record Route(
      String vehicle,
      int number,
      String depot,
      String endDepot,
      double departure,
      double arrival,
      double distance,
      double work,
      double cost,
      List<Double> load,
      List<Visit> visits) {
    String title() {
      return vehicle + " " + number;
    }
  }

  /** {@code load} is aboard when it leaves. */
  record Visit(String stop, double arrival, double start, double departure, List<Double> load) {}

  record LeftOut(String stop, @Nullable String reason) {}
}
