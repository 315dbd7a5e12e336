package io.solveq.models.advisors;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Variant;

@Variant.ByDefault
@Description("The highest sum of both sides' scores")
record Additive() implements Variant<Department, Matching> {
  @Override
  public void extend(Formulation f, Department department, Matching matching) {
    f.optimize(Matching.SCORE_SUM);
  }
}
