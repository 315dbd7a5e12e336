package io.solveq.solvers.internal.backend;

/** How a member of a team is to search. A back end that has no such emphasis searches as usual. */
public enum Emphasis {
  USUAL,
  /** With less work at the root and at each node, which pays if the search is short. */
  LEAN,
  /** For an LP, in place of the simplex method. */
  INTERIOR_POINT,
  /** With more effort on solutions. */
  HEURISTIC,
  /** With more effort on the bound. */
  BOUND,
  /** Only around the best solution, so it proves nothing. */
  NEIGHBOURHOOD
}
