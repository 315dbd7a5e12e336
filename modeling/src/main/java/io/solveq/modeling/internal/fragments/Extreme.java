package io.solveq.modeling.internal.fragments;

import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Fragment;
import io.solveq.modeling.Fragment.Fit;
import io.solveq.modeling.Values;
import io.solveq.modeling.Var;
import io.solveq.modeling.Variables;
import java.util.List;

/** The largest or smallest of some terms. The smallest is the largest with signs turned. */
public final class Extreme implements Fragment {
  private final List<Expr> terms;
  private final int sign;
  private final Fit fit;
  private final double floor;

  private Extreme(List<? extends Expr> terms, int sign, Fit fit, double floor) {
    if (terms.isEmpty()) {
      throw new IllegalArgumentException("The min or max of no terms does not exist");
    }
    this.terms = List.copyOf(terms);
    this.sign = sign;
    this.fit = fit;
    this.floor = floor;
  }

  public static Fragment max(List<? extends Expr> terms, Fit fit) {
    return new Extreme(terms, 1, fit, Double.NEGATIVE_INFINITY);
  }

  public static Fragment min(List<? extends Expr> terms, Fit fit) {
    return new Extreme(terms, -1, fit, Double.NEGATIVE_INFINITY);
  }

  public static Fragment magnitude(Expr value, Fit fit) {
    return new Extreme(List.of(value, value.times(-1)), 1, fit, 0);
  }

  @Override
  public Var build(Formulation f) {
    List<Expr> turned = terms.stream().map(term -> term.times(sign)).toList();
    double least = turned.stream().mapToDouble(Expr::lowerBound).reduce(floor, Math::max);
    double most = turned.stream().mapToDouble(Expr::upperBound).max().orElseThrow();
    Var result = Results.like(f, terms).bounded(sign > 0 ? least : -most, sign > 0 ? most : -least);
    result.computedBy(values -> sign * values.of(turned.get(largest(turned, values))));
    Expr top = result.times(sign);
    List<Integer> positions = Results.positions(terms.size());
    if (fit != (sign > 0 ? Fit.AT_MOST : Fit.AT_LEAST)) {
      f.constraints("covers", positions, i -> top.ge(turned.get(i))).over("term");
    }
    if (fit != (sign > 0 ? Fit.AT_LEAST : Fit.AT_MOST)) {
      terms.forEach(term -> Results.requireBounded(term, result));
      Variables<Integer> pick = f.binary("pick", positions).over("term");
      positions.forEach(i -> pick.get(i).defaultingTo(v -> largest(turned, v) == i ? 1 : 0));
      f.constraint("one_pick", pick.sum().eq(1));
      f.constraints(
              "reaches",
              positions,
              i -> {
                double room = most - turned.get(i).lowerBound();
                return top.minus(turned.get(i)).plus(pick.get(i).times(room)).le(room);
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
