package io.solveq.modeling.internal.fragments;

import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Fragment;
import io.solveq.modeling.Var;
import io.solveq.modeling.internal.expressions.GlobalConstraints;
import java.util.stream.DoubleStream;

/** Division of whole numbers as Java does it. */
public record IntegerDivision(Expr numerator, Expr denominator) {
  public Var quotient(Formulation f) {
    Var result = result(f);
    double[] corners =
        DoubleStream.of(numerator.lowerBound(), numerator.upperBound())
            .flatMap(
                n -> DoubleStream.of(n / denominator.lowerBound(), n / denominator.upperBound()))
            .map(ratio -> (long) ratio)
            .sorted()
            .toArray();
    result.bounded(corners[0], corners[3]);
    f.constraint("definition", GlobalConstraints.division(result, numerator, denominator, false));
    return result.defaultingTo(values -> values.whole(numerator) / values.whole(denominator));
  }

  public Var remainder(Formulation f) {
    Var result = result(f);
    double most = Math.max(denominator.upperBound(), -denominator.lowerBound()) - 1;
    result.bounded(
        Math.max(-most, Math.min(0, numerator.lowerBound())),
        Math.min(most, Math.max(0, numerator.upperBound())));
    f.constraint("definition", GlobalConstraints.division(result, numerator, denominator, true));
    return result.defaultingTo(values -> values.whole(numerator) % values.whole(denominator));
  }

  private Var result(Formulation f) {
    Var result = f.integer(Fragment.RESULT);
    FragmentResults.requireBounded(numerator, result);
    FragmentResults.requireBounded(denominator, result);
    if (denominator.lowerBound() <= 0 && denominator.upperBound() >= 0) {
      throw new IllegalArgumentException(
          "%s divides by %s, whose bounds include 0. Bound it on one side of 0"
              .formatted(result.name(), denominator));
    }
    return result;
  }
}
