package io.solveq.solvers.internal.backend;

import io.solveq.common.Fault;
import io.solveq.common.internal.SolveOptions;
import io.solveq.modeling.internal.program.NamedObjective;
import io.solveq.modeling.internal.program.Program;
import java.util.List;

/** One solver. Only a {@link Search} touches native code, so a job can be vetted without any. */
public interface Backend {
  String name();

  SafeParameters parameters();

  /** Whether it works in floating point, and so needs a program with risky numbers conditioned. */
  default boolean needsConditioning() {
    return true;
  }

  /** Whether it enforces an indicator as such, with no large multiplier. */
  default boolean takesIndicators() {
    return false;
  }

  /** Whether it calls back many times a second while it works, so that silence means a hang. */
  default boolean hasHeartbeat() {
    return false;
  }

  /** A fault for each option that this solver cannot honour on such a program. */
  List<Fault> refusedOptions(SolveOptions options, Features features);

  /**
   * Puts a program in the solver's terms, exactly, and leaves the program as it is.
   *
   * @throws Unsupported if that cannot be done
   */
  Search prepare(Program program, NamedObjective objective);
}
