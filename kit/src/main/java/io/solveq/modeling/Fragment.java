package io.solveq.modeling;

import io.solveq.modeling.internal.spi.KitRuntime;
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
    return KitRuntime.get().derived(definition);
  }

  /** The absolute value. */
  static Fragment magnitude(Expr value, Fit fit) {
    return KitRuntime.get().magnitude(value, fit);
  }

  /** The largest of the terms. */
  static Fragment max(List<? extends Expr> terms, Fit fit) {
    return KitRuntime.get().max(terms, fit);
  }

  /** The smallest of the terms. */
  static Fragment min(List<? extends Expr> terms, Fit fit) {
    return KitRuntime.get().min(terms, fit);
  }

  /** A binary variable that must be 1 for the amount to differ from zero. */
  static Fragment activation(Expr amount) {
    return activation(amount, 0);
  }

  /** An activation that, when it is 1, holds the amount at or above a floor. */
  static Fragment activation(Expr amount, double floor) {
    return KitRuntime.get().activation(amount, floor);
  }

  /** A binary variable times a bounded expression, in linear constraints. */
  static Fragment product(Var binary, Expr amount) {
    return KitRuntime.get().product(binary, amount);
  }

  /** The curve through points of rising x, convex or not. It keeps {@code x} between its ends. */
  static Fragment piecewise(Expr x, List<Point> points, Fit fit) {
    return KitRuntime.get().piecewise(x, points, fit);
  }

  /** Integer division, rounded toward zero. */
  static Fragment quotient(Expr numerator, Expr denominator) {
    return KitRuntime.get().quotient(numerator, denominator);
  }

  /** The remainder of that division, which has the numerator's sign. */
  static Fragment remainder(Expr numerator, Expr denominator) {
    return KitRuntime.get().remainder(numerator, denominator);
  }
}
