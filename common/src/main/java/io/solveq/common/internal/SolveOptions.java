package io.solveq.common.internal;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Options;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link Options} with every default filled in and the worker's share decided. */
public record SolveOptions(
    double timeLimit,
    double relativeGap,
    double absoluteGap,
    @Nullable Double objectiveLimit,
    String solver,
    int threads,
    int memoryLimitMb,
    int seed,
    boolean presolve,
    boolean heuristicsOnly,
    double feasibilityTolerance,
    double integralityTolerance,
    ObjectNode solverParameters,
    String confirm) {
  /** A solver process takes most of this before it has a job. */
  public static final int LEAST_MEMORY_MB = 256;

  public static final String AUTO = "auto";
  public static final String ALWAYS = "always";
  public static final String NEVER = "never";
  public static final List<String> CONFIRMS = List.of(AUTO, ALWAYS, NEVER);
  public static final List<String> SOLVERS =
      List.of(AUTO, "cp-sat", "highs", "scip", "glop", "pdlp", "ipm");

  public static SolveOptions of(Options given, int defaultThreads, int defaultMemoryMb) {
    return new SolveOptions(
        requireNonNullElse(given.timeLimit(), 900.0),
        requireNonNullElse(given.relativeGap(), 1e-4),
        requireNonNullElse(given.absoluteGap(), 0.0),
        given.objectiveLimit(),
        requireNonNullElse(given.solver(), AUTO),
        requireNonNullElse(given.threads(), defaultThreads),
        requireNonNullElse(given.memoryLimitMb(), defaultMemoryMb),
        requireNonNullElse(given.seed(), 0),
        requireNonNullElse(given.presolve(), true),
        requireNonNullElse(given.heuristicsOnly(), false),
        requireNonNullElse(given.feasibilityTolerance(), 1e-6),
        requireNonNullElse(given.integralityTolerance(), 1e-5),
        requireNonNullElse(given.solverParameters(), Json.MAPPER.createObjectNode()),
        requireNonNullElse(given.confirm(), AUTO));
  }

  /** Fills in the defaults, but for the two that depend on the worker. */
  public static Options withDefaults(Options given) {
    SolveOptions full = of(given, 0, 0);
    return new Options(
        full.timeLimit,
        full.relativeGap,
        full.absoluteGap,
        full.objectiveLimit,
        full.solver,
        given.threads(),
        given.memoryLimitMb(),
        full.seed,
        full.presolve,
        full.heuristicsOnly,
        full.feasibilityTolerance,
        full.integralityTolerance,
        full.solverParameters,
        full.confirm);
  }
}
