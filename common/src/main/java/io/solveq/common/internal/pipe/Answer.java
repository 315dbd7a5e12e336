package io.solveq.common.internal.pipe;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.Check;
import io.solveq.common.Solution;
import io.solveq.common.Violation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A checked solution, as it is stored. {@code objective} is that of its stage. Duals and reduced
 * costs are null unless a linear or convex quadratic program was solved to optimality. {@code
 * files} are those that the model printed, by name.
 */
public record Answer(
    double objective,
    JsonNode solution,
    String text,
    Map<String, Double> objectives,
    Map<String, Double> expressions,
    List<Violation> violations,
    Check check,
    NamedValues values,
    @Nullable NamedValues duals,
    @Nullable NamedValues reducedCosts,
    Map<String, String> files) {

  /** An answer of release 0.1.0 has no files. */
  public Answer {
    files = requireNonNullElse(files, Map.of());
  }

  /** This answer as users see it. */
  public Solution shown(
      int number, int stage, double time, @Nullable Double bound, @Nullable Double gap) {
    return new Solution(
        number,
        stage,
        time,
        objective,
        bound,
        gap,
        solution,
        objectives,
        expressions,
        violations,
        check,
        check.feasible(),
        List.copyOf(files.keySet()));
  }
}
