package io.solveq.common.internal;

import java.util.Locale;

/** The one list of back ends. The solver process makes one of each, and the API serves the list. */
public enum SolverName {
  CP_SAT("Bounded whole numbers: scheduling, routing and the like"),
  HIGHS("Linear and mixed-integer programs, and convex quadratic objectives"),
  SCIP("Mixed-integer and nonlinear programs"),
  CBC("Linear and mixed-integer programs"),
  GLOP("Linear programs, by the simplex method"),
  PDLP("Linear programs that are too large to factorize"),
  IPM("Linear and convex quadratic programs, by an interior-point method");

  private final String description;

  SolverName(String description) {
    this.description = description;
  }

  /** As {@code options.solver} has it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String description() {
    return description;
  }
}
