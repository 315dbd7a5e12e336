package io.solveq.program.internal.algebra;

import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.Quadratic;
import java.util.Arrays;

/** The least and the greatest size among some numbers, zeros aside. */
public final class Spread {
  private double least = Double.POSITIVE_INFINITY;
  private double greatest;

  /** Of an objective's coefficients. A nonlinear one has none that are known. */
  public static Spread ofCosts(Formula objective) {
    Spread costs = new Spread();
    if (objective instanceof Quadratic form) {
      Arrays.stream(form.coefficients()).forEach(costs::add);
    }
    if (!(objective instanceof Nonlinear)) {
      Arrays.stream(Formulas.linearPart(objective).coefficients()).forEach(costs::add);
    }
    return costs;
  }

  public void add(double number) {
    if (number != 0) {
      least = Math.min(least, Math.abs(number));
      greatest = Math.max(greatest, Math.abs(number));
    }
  }

  public boolean isEmpty() {
    return greatest == 0;
  }

  /** 1 if there are no numbers, which calls for no scaling. */
  public double least() {
    return isEmpty() ? 1 : least;
  }

  public double greatest() {
    return isEmpty() ? 1 : greatest;
  }
}
