package io.solveq.models.advisors;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Variant;

@Description("The highest sum of products, which favours pairs that both sides like")
record Multiplicative() implements Variant<Department, Matching> {
  @Override
  public void extend(Formulation f, Department department, Matching matching) {
    f.optimize(Matching.SCORE_PRODUCT);
  }
}
