package com.example.roster;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Variant;

@Variant.ByDefault
@Description("The lowest wages")
record Cheapest() implements Variant<Week, Duties> {
  @Override
  public void extend(Formulation f, Week week, Duties duties) {
    f.optimize(Duties.WAGES);
  }
}
