package io.solveq.solvers.internal.backend;

/** A back end cannot solve a program exactly. The message completes "it cannot, because ...". */
public final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unsupported(String reason) {
    super(reason, null, false, false);
  }
}
