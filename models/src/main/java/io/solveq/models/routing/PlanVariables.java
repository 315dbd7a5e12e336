package io.solveq.models.routing;

import io.solveq.modeling.Formulation;
import io.solveq.modeling.Values;
import io.solveq.modeling.Var;
import java.util.List;
import java.util.Map;

/** A plan as the variables of a formulation. */
interface PlanVariables {
  /** What values say, even if they break constraints. */
  List<Trip> read(Values values);

  Map<Var, Double> write(List<Trip> trips);

  /** Defines the objective {@link Dispatch#LONGEST_WORK}, which few jobs need. */
  void addLongestWork(Formulation f);
}
