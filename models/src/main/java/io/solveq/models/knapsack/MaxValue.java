package io.solveq.models.knapsack;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Variant;

@Variant.ByDefault
@Description("The most value that fits")
record MaxValue() implements Variant<Items, Packing> {
  @Override
  public void extend(Formulation f, Items items, Packing packing) {
    f.optimize(Packing.VALUE);
  }
}
