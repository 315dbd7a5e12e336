package io.solveq.cli.stack;

/** A stack could not do what was asked. The message is written for the person who asked. */
public final class StackException extends RuntimeException {
  private static final long serialVersionUID = 1;

  StackException(String message) {
    super(message);
  }

  StackException(String message, Throwable cause) {
    super(message + ": " + cause, cause);
  }
}
