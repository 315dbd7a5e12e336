package io.solveq.common.internal.pipe;

import java.util.Optional;

/** What the supervisor of a solve does with its solver process. */
public interface SolverControl {
  /** Never blocks or throws, even if the process has gone. */
  void send(Command command);

  /** Ends the process at once. Reports that it has already written are still delivered. */
  void kill();

  /** The memory that the process holds, native solvers' included; 0 once it has gone. */
  long residentBytes();

  /** Once the process has ended: the back end that was at work then, if one was. */
  Optional<String> solverAtExit();
}
