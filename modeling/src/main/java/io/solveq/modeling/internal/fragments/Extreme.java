package io.solveq.modeling.internal.fragments;

import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Fragment;
import io.solveq.modeling.Fragment.Fit;
import io.solveq.modeling.Values;
import io.solveq.modeling.Var;
import io.solveq.modeling.Variables;
import java.util.List;

/**
 * The largest or smallest of some terms. With a sign of -1 it is the smallest, which is the largest
 * of the negated terms.
 */
public record Extreme(List<Expr> terms, int sign, Fit fit, double floor) implements Fragment {
  public Extreme {
    if (terms.isEmpty()) {
      throw new IllegalArgumentException("The min or max of no terms does not exist");
    }
  }

  public static Fragment max(List<? extends Expr> terms, Fit fit) {
    return new Extreme(List.copyOf(terms), 1, fit, Double.NEGATIVE_INFINITY);
  }

  public static Fragment min(List<? extends Expr> terms, Fit fit) {
    return new Extreme(List.copyOf(terms), -1, fit, Double.NEGATIVE_INFINITY);
  }

  public static Fragment magnitude(Expr value, Fit fit) {
    return new Extreme(List.of(value, value.times(-1)), 1, fit, 0);
  }

  @Override
  public Var build(Formulation f) {
    List<Expr> signed = terms.stream().map(term -> term.times(sign)).toList();
    double least = signed.stream().mapToDouble(Expr::lowerBound).reduce(floor, Math::max);
    double most = signed.stream().mapToDouble(Expr::upperBound).max().orElseThrow();
    Var result =
        FragmentResults.like(f, terms).bounded(sign > 0 ? least : -most, sign > 0 ? most : -least);
    result.computedBy(values -> sign * values.of(signed.get(largest(signed, values))));
    Expr top = result.times(sign);
    List<Integer> positions = FragmentResults.positions(terms.size());
    if (fit != (sign > 0 ? Fit.AT_MOST : Fit.AT_LEAST)) {
      f.constraints("covers", positions, i -> top.ge(signed.get(i))).over("term");
    }
    if (fit != (sign > 0 ? Fit.AT_LEAST : Fit.AT_MOST)) {
      terms.forEach(term -> FragmentResults.requireBounded(term, result));
      Variables<Integer> pick = f.binary("pick", positions).over("term");
      positions.forEach(i -> pick.get(i).defaultingTo(v -> largest(signed, v) == i ? 1 : 0));
      f.constraint("one_pick", pick.sum().eq(1));
      f.constraints(
              "reaches",
              positions,
              i -> {
                double room = most - signed.get(i).lowerBound();
                return top.minus(signed.get(i)).plus(pick.get(i).times(room)).le(room);
              })
          .over("term");
    }
    return result;
  }

  private static int largest(List<Expr> terms, Values values) {
    int best = 0;
    double bestValue = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < terms.size(); i++) {
      double value = values.of(terms.get(i));
      if (value > bestValue) {
        best = i;
        bestValue = value;
      }
    }
    return best;
  }
}
