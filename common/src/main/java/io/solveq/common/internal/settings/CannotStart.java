package io.solveq.common.internal.settings;

/** A reason not to start that an operator can fix. It is shown as one line, with no stack trace. */
public final class CannotStart extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CannotStart(String message) {
    super(message);
  }

  /** Prints the reason and ends the process, skipping the shutdown of what never started. */
  public void exit() {
    System.err.println("solveq: " + getMessage());
    Runtime.getRuntime().halt(2);
  }
}
