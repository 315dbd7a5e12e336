package io.solveq.models.diet;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Variant;

@Description("Whole servings only")
record WholeServings() implements Variant<Pantry, Basket> {
  @Override
  public void extend(Formulation f, Pantry pantry, Basket basket) {
    basket.buy.whole();
  }
}
