package io.solveq.models.routing;

import io.solveq.modeling.Default;
import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Variant;
import org.jspecify.annotations.Nullable;

@Variant.ByDefault
@Description("The least cost")
record LeastCost(
    @Description(Dispatch.ROUNDING) @Nullable Rounding rounding,
    @Description(Dispatch.METHOD) @Default("auto") Dispatch.Method method)
    implements Variant<Deliveries, Dispatch> {
  @Override
  public void extend(Formulation f, Deliveries data, Dispatch dispatch) {
    dispatch.build(f, rounding, method);
    f.optimize(Dispatch.COST);
  }
}
