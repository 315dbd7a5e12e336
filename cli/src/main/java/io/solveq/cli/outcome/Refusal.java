package io.solveq.cli.outcome;

import io.solveq.cli.terminal.Printable;
import io.solveq.client.internal.FaultText;
import io.solveq.common.Fault;
import java.util.List;
import java.util.stream.Collectors;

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

  public static Refusal of(int status, String detail, List<Fault> faults) {
    return new Refusal(
        status,
        FaultText.lines(detail, faults).stream()
            .map(Printable::line)
            .collect(Collectors.joining("\n")));
  }

  public int status() {
    return status;
  }
}
