package io.solveq.modeling.internal.fragments;

import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Fragment;
import io.solveq.modeling.Var;
import io.solveq.modeling.internal.expressions.Expressions;
import java.util.List;

/** A binary variable times an amount, by McCormick's envelope, which is exact for a binary. */
public record BinaryProduct(Var on, Expr amount) implements Fragment {
  @Override
  public Var build(Formulation f) {
    Expressions.binaryColumn(on);
    Var result = FragmentResults.like(f, List.of(amount, Expr.of(0)));
    FragmentResults.requireBounded(amount, result);
    double least = amount.lowerBound();
    double most = amount.upperBound();
    Expr off = Expr.of(1).minus(on);
    f.constraint("off_below", result.le(on.times(most)));
    if (least != 0) {
      f.constraint("off_above", result.ge(on.times(least)));
    }
    f.constraint("on_below", result.le(amount.minus(off.times(least))));
    f.constraint("on_above", result.ge(amount.minus(off.times(most))));
    return result.computedBy(values -> values.of(on) * values.of(amount));
  }
}
