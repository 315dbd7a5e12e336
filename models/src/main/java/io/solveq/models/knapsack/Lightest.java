package io.solveq.models.knapsack;

import io.solveq.modeling.Default;
import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Variant;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.PositiveOrZero;

@Description("The lightest load that keeps a share of the best value")
record Lightest(
    @Description("The share of the best value to keep") @Default("0.95") @PositiveOrZero @Max(1)
        double keep)
    implements Variant<Items, Packing> {
  @Override
  public void extend(Formulation f, Items items, Packing packing) {
    f.optimize(Packing.VALUE).keeping(keep).then(Packing.WEIGHT);
  }
}
