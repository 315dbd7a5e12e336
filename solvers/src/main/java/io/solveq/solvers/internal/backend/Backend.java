package io.solveq.solvers.internal.backend;

import io.solveq.common.Fault;
import io.solveq.common.internal.SolveOptions;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import java.util.List;

/**
 * One solver. Only a {@link PreparedSearch} touches native code, so a job can be validated without
 * any.
 */
public abstract class Backend {
  private final String name;
  private final SafeParameters parameters;

  protected Backend(String name, SafeParameters parameters) {
    this.name = name;
    this.parameters = parameters;
  }

  public final String name() {
    return name;
  }

  public final SafeParameters parameters() {
    return parameters;
  }

  /** Whether it works in floating point, and so needs a program with risky numbers conditioned. */
  public boolean needsConditioning() {
    return true;
  }

  /** Whether it enforces an indicator as such, with no large multiplier. */
  public boolean takesIndicators() {
    return false;
  }

  /** Whether it calls back many times a second while it works, so that silence means a hang. */
  public boolean hasHeartbeat() {
    return false;
  }

  /** Whether it can honour {@code heuristics_only} on such a program. */
  protected boolean hasHeuristics(Features features) {
    return false;
  }

  /** A fault for each option that this solver cannot honour on such a program. */
  public List<Fault> refusedOptions(SolveOptions options, Features features) {
    return !options.heuristicsOnly() || hasHeuristics(features)
        ? List.of()
        : List.of(
            Fault.at(
                "/options/heuristics_only",
                name
                    + " has no heuristics for a continuous program, so it cannot honour heuristics_only. Leave it out"));
  }

  /**
   * Puts a program in the solver's terms, exactly, and leaves the program as it is.
   *
   * @throws Unsupported if that cannot be done
   */
  public abstract PreparedSearch prepare(Program program, NamedObjective objective);
}
