package io.solveq.client;

import io.solveq.client.internal.FaultText;
import io.solveq.common.Problem;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The service refused a request, or could not be reached in time. */
public final class SolveqException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Problem problem;

  public SolveqException(Problem problem) {
    super(String.join("\n", FaultText.lines(problem.detail(), problem.errors())));
    this.problem = problem;
  }

  public SolveqException(String message, Throwable cause) {
    super(message, cause);
    this.problem = null;
  }

  /** What the service answered, with every fault of the request. Empty if it did not answer. */
  public Optional<Problem> problem() {
    return Optional.ofNullable(problem);
  }

  /** The HTTP status, or 0 if there was no answer. */
  public int status() {
    return problem == null ? 0 : problem.status();
  }
}
