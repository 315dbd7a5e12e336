package io.solveq.models.diet;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Variant;

@Variant.ByDefault
@Description("Any fraction of a serving")
record Continuous() implements Variant<Pantry, Basket> {
  @Override
  public void extend(Formulation f, Pantry pantry, Basket basket) {
    // The core is this variant.
  }
}
