package io.solveq.modeling;

/** Which way an objective improves. */
public enum Sense {
  MINIMIZE,
  MAXIMIZE
}
