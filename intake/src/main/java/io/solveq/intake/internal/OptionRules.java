package io.solveq.intake.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.Options;
import io.solveq.common.internal.SolveOptions;
import io.solveq.modeling.internal.binding.RecordBinder;
import org.jspecify.annotations.Nullable;

/** The ranges of a request's options. Whether a solver can honour them is the solver's to say. */
final class OptionRules {
  private static final double A_YEAR = 366 * 86_400;

  private OptionRules() {}

  static @Nullable Options read(JsonNode json, Findings findings) {
    Options options = findings.of(() -> RecordBinder.bind(json, Options.class, "/options"));
    range(json, "time_limit", 1e-3, A_YEAR, "seconds, from 0.001 to a year", findings);
    range(json, "relative_gap", 0, Double.MAX_VALUE, "0 or more, such as 0.01 for 1%", findings);
    range(json, "absolute_gap", 0, Double.MAX_VALUE, "0 or more", findings);
    range(json, "threads", 1, 4096, "from 1 to 4096", findings);
    range(
        json,
        "memory_limit_mb",
        SolveOptions.LEAST_MEMORY_MB,
        Integer.MAX_VALUE,
        "at least " + SolveOptions.LEAST_MEMORY_MB + ", since it counts the whole solver process",
        findings);
    range(json, "seed", 0, Integer.MAX_VALUE, "from 0 to " + Integer.MAX_VALUE, findings);
    range(json, "feasibility_tolerance", 1e-9, 1e-2, "from 1e-9 to 0.01", findings);
    range(json, "integrality_tolerance", 1e-9, 0.1, "from 1e-9 to 0.1", findings);
    String solver =
        json.path("solver").isTextual() ? json.path("solver").asText() : SolveOptions.AUTO;
    if (!SolveOptions.SOLVERS.contains(solver)) {
      findings.add(
          "/options/solver", RequestReader.unknown("solver", solver, SolveOptions.SOLVERS));
    } else if (solver.equals(SolveOptions.AUTO) && !json.path("solver_parameters").isEmpty()) {
      findings.add(
          "/options/solver_parameters",
          "belong to one solver, but the solver is \"auto\". Name it in options.solver.");
    }
    JsonNode confirm = json.path("confirm");
    if (confirm.isTextual() && !SolveOptions.CONFIRMS.contains(confirm.asText())) {
      findings.add(
          "/options/confirm",
          "must be \"auto\", \"always\" or \"never\", but is " + Findings.quote(confirm));
    }
    return options == null ? null : SolveOptions.withDefaults(options);
  }

  private static void range(
      JsonNode options, String name, double min, double max, String expected, Findings findings) {
    JsonNode value = options.path(name);
    if (value.isNumber() && !(value.asDouble() >= min && value.asDouble() <= max)) {
      findings.add("/options/" + name, "must be " + expected + ", but is " + Findings.quote(value));
    }
  }
}
