package io.solveq.models.tsp;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Variant;

@Variant.ByDefault
@Description("The shortest tour, with a proof")
record Exact() implements Variant<Territory, RoundTrip> {
  private static final int MOST_NODES_PROVED_AT_ONCE = 30;

  @Override
  public void extend(Formulation f, Territory territory, RoundTrip trip) {
    int nodes = territory.names().size();
    if (nodes > MOST_NODES_PROVED_AT_ONCE) {
      f.solveBeside(
          "2-opt", search -> trip.search(territory, search, Math.min(nodes * nodes, 200 * nodes)));
    }
  }
}
