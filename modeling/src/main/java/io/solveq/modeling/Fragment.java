package io.solveq.modeling;

import io.solveq.modeling.internal.fragments.Activation;
import io.solveq.modeling.internal.fragments.Extreme;
import io.solveq.modeling.internal.fragments.IntegerDivision;
import io.solveq.modeling.internal.fragments.Piecewise;
import io.solveq.modeling.internal.fragments.Results;
import io.solveq.modeling.internal.fragments.SwitchedAmount;
import java.util.List;

/**
 * A reusable piece of a formulation that yields one variable. The built-in ones take their bounds
 * and constants from the bounds of their operands, so bound those first.
 */
@FunctionalInterface
public interface Fragment {
  /** The name for a fragment's result, which then takes the name that the fragment is given. */
  String RESULT = "";

  /** Every name given to {@code f} is put under the fragment's own, so two uses never clash. */
  Var build(Formulation f);

  /**
   * How a result is tied to its function. One side is enough when the objective presses from the
   * other, and often needs no binary variables. Solutions show the function's true value.
   */
  enum Fit {
    EXACT,
    AT_LEAST,
    AT_MOST
  }

  /** A variable equal to an expression. */
  static Fragment derived(Expr definition) {
    return f -> Results.like(f, List.of(definition)).definedAs(definition);
  }

  /** The absolute value. */
  static Fragment magnitude(Expr value, Fit fit) {
    return Extreme.magnitude(value, fit);
  }

  static Fragment max(List<? extends Expr> terms, Fit fit) {
    return Extreme.max(terms, fit);
  }

  static Fragment min(List<? extends Expr> terms, Fit fit) {
    return Extreme.min(terms, fit);
  }

  /** A binary variable that must be 1 for the amount to differ from zero. */
  static Fragment activation(Expr amount) {
    return new Activation(amount, 0);
  }

  /** An activation that, when it is 1, holds the amount at or above a floor. */
  static Fragment activation(Expr amount, double floor) {
    return new Activation(amount, floor);
  }

  /** A binary variable times a bounded expression, in linear constraints. */
  static Fragment product(Var binary, Expr amount) {
    return new SwitchedAmount(binary, amount);
  }

  /** The curve through points of rising x, convex or not. It keeps {@code x} between its ends. */
  static Fragment piecewise(Expr x, List<Point> points, Fit fit) {
    return new Piecewise(x, points, fit);
  }

  /** Integer division, rounded toward zero. */
  static Fragment quotient(Expr numerator, Expr denominator) {
    return new IntegerDivision(numerator, denominator)::quotient;
  }

  /** The remainder of that division, which has the numerator's sign. */
  static Fragment remainder(Expr numerator, Expr denominator) {
    return new IntegerDivision(numerator, denominator)::remainder;
  }
}
