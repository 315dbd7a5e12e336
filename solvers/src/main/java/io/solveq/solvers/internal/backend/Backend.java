package io.solveq.solvers.internal.backend;

import io.solveq.common.Fault;
import io.solveq.common.internal.SolveOptions;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import java.util.List;
import java.util.Set;

/** One solver. Preparing a search touches no native code, so a job can be validated without any. */
public abstract class Backend {
  public enum Trait {
    /** It works in whole numbers, so a program with risky numbers needs no conditioning. */
    WHOLE_NUMBERS,
    /** It enforces an indicator as such, with no large multiplier. */
    INDICATORS,
    /** It calls back many times a second while it works, so silence means a hang. */
    HEARTBEAT,
    /** It asks for {@link SearchListener#offered} solutions, and needs no restart to use one. */
    TAKES_OFFERS,
    /** It cannot be relied on to stop or to share a process, so it always runs in a member's. */
    OWN_PROCESS
  }

  private final String name;
  private final SafeParameters parameters;
  private final Set<Trait> traits;

  protected Backend(String name, SafeParameters parameters, Trait... traits) {
    this.name = name;
    this.parameters = parameters;
    this.traits = Set.of(traits);
  }

  public final String name() {
    return name;
  }

  public final SafeParameters parameters() {
    return parameters;
  }

  public final boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** This loads its library. */
  public abstract String version();

  /** Whether it can honour {@code heuristics_only} on such a program. */
  protected boolean hasHeuristics(Features features) {
    return false;
  }

  /** A fault for each option that this solver cannot honour on such a program. */
  public List<Fault> refusedOptions(SolveOptions options, Features features) {
    if (!options.heuristicsOnly() || hasHeuristics(features)) {
      return List.of();
    }
    String why = " has no heuristics for a continuous program, so it cannot honour heuristics_only";
    return List.of(Fault.at("/options/heuristics_only", name + why + ". Leave it out"));
  }

  /**
   * Puts a program in the solver's terms, exactly, and leaves the program as it is.
   *
   * @throws Unsupported if that cannot be done
   */
  public abstract PreparedSearch prepare(Program program, NamedObjective objective);
}
