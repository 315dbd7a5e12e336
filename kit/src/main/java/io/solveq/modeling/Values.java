package io.solveq.modeling;

import java.util.List;

/** The values of one solution. */
public interface Values {
  /** The value of a variable, or of any expression of the same formulation. */
  double of(Expr expression);

  /** The value of an objective that the formulation defines. */
  double of(Objective objective);

  /** The value, rounded to the nearest whole number. */
  default long whole(Expr expression) {
    return Math.round(of(expression));
  }

  /** The keys whose variable is not zero, in the family's order. */
  <K> List<K> nonzero(Variables<K> variables);
}
