package io.solveq.models.tsp;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Variant;

@Variant.ByDefault
@Description("The shortest tour, with a proof")
record Exact() implements Variant<Territory, RoundTrip> {
  @Override
  public void extend(Formulation f, Territory territory, RoundTrip trip) {
    // The core is this variant.
  }
}
