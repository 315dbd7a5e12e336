package io.solveq.common.internal.versions;

/** A version of a model cannot be loaded here. The message says why, and what to do. */
public final class UnusableVersion extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UnusableVersion(String message) {
    super(message);
  }
}
