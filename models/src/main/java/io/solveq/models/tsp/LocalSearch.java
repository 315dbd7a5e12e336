package io.solveq.models.tsp;

import io.solveq.modeling.Default;
import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Variant;
import jakarta.validation.constraints.PositiveOrZero;

@Description("A good tour quickly, by 2-opt with random kicks, and with no proof")
record LocalSearch(
    @Description("How often to shake the best tour and improve it again")
        @Default("500")
        @PositiveOrZero
        int kicks)
    implements Variant<Territory, RoundTrip> {
  @Override
  public void extend(Formulation f, Territory territory, RoundTrip trip) {
    f.solveWith("2-opt", search -> trip.search(territory, search, kicks));
  }
}
