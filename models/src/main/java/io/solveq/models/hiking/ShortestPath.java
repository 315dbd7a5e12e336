package io.solveq.models.hiking;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Variant;

@Variant.ByDefault
@Description("The shortest route")
record ShortestPath() implements Variant<TrailMap, Route> {
  @Override
  public void extend(Formulation f, TrailMap map, Route route) {
    f.optimize(Route.DISTANCE);
  }
}
