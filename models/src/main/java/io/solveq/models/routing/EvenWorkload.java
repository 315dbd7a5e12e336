package io.solveq.models.routing;

import io.solveq.modeling.Default;
import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Variant;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.PositiveOrZero;
import org.jspecify.annotations.Nullable;

@Description("The least work on the busiest route, and then the least cost")
record EvenWorkload(
    @Description(Dispatch.ROUNDING) @Nullable Rounding rounding,
    @Description(Dispatch.METHOD) @Default("auto") Dispatch.Method method,
    @Description("Below 1, the busiest route may grow by the rest to lower the cost")
        @Default("1")
        @PositiveOrZero
        @Max(1)
        double keep)
    implements Variant<Deliveries, Dispatch> {
  @Override
  public void extend(Formulation f, Deliveries data, Dispatch dispatch) {
    dispatch.build(f, rounding, method).addLongestWork(f);
    f.optimize(Dispatch.LONGEST_WORK).keeping(keep).then(Dispatch.COST);
  }
}
