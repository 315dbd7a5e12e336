package io.solveq.cli.outcome;

/** Ends a command with a message and an exit status. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  public Refusal(int status, String message) {
    super(message);
    this.status = status;
  }

  public static Refusal badInput(String message) {
    return new Refusal(Exit.BAD_INPUT, message);
  }

  public int status() {
    return status;
  }
}
