package io.solveq.program.internal;

/** Which way an objective improves. */
public enum Direction {
  MINIMIZE,
  MAXIMIZE
}
