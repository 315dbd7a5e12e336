package io.solveq.modeling.internal.fragments;

import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Fragment;
import io.solveq.modeling.Var;

/** A switch that an amount needs in order to differ from zero. */
public record Activation(Expr amount, double floor) implements Fragment {
  public Activation {
    if (!(floor >= 0)) {
      throw new IllegalArgumentException("An activation's floor must be 0 or more: " + floor);
    }
  }

  @Override
  public Var build(Formulation f) {
    Var on = f.binary(RESULT).defaultingTo(values -> values.of(amount) != 0 ? 1 : 0);
    FragmentResults.requireBounded(amount, on);
    f.constraint("ceiling", amount.le(on.times(amount.upperBound())));
    if (floor > 0 || amount.lowerBound() < 0) {
      f.constraint("floor", amount.ge(on.times(floor > 0 ? floor : amount.lowerBound())));
    }
    return on;
  }
}
