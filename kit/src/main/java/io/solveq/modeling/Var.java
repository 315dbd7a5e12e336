package io.solveq.modeling;

import java.util.function.ToDoubleFunction;

/** One variable. The methods that shape it return it. */
public interface Var extends Expr {
  /** As users see it: {@code ship[Seattle,Topeka]}. */
  String name();

  /** Either bound may be infinite. */
  Var bounded(double lower, double upper);

  /** Makes it semi-continuous or semi-integer: zero, or within its bounds. */
  Var orZero();

  /** Describes its whole family. */
  Var describedAs(String description);

  /** Adds its defining equality, as the constraint {@code name.definition}. */
  Var definedAs(Expr definition);

  /**
   * Marks a helper that a solver may leave slack. Objectives and solutions show this value in place
   * of the solver's.
   */
  Var computedBy(ToDoubleFunction<Values> value);

  /** The value that it takes when a hint, a search or a test leaves it out. */
  Var defaultingTo(ToDoubleFunction<Values> value);
}
