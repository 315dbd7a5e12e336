package io.solveq.intake.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.Options;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.OptionRule;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.modeling.internal.binding.RecordBinder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ranges of a request's options. Whether a solver can honour them is the solver's to say. */
final class OptionRules {

  private OptionRules() {}

  static @Nullable Options read(JsonNode json, RequestFaults faults) {
    Options options = faults.of(() -> RecordBinder.bind(json, Options.class, "/options"));
    SolveOptions.rules()
        .forEach(
            (name, rule) -> {
              if (breaks(json.path(name), rule)) {
                faults.add(
                    "/options/" + name,
                    "must be "
                        + rule.expected()
                        + ", but is "
                        + RequestFaults.quote(json.path(name)));
              }
            });
    String solver =
        Json.isText(json.path("solver")) ? json.path("solver").asText() : SolveOptions.AUTO;
    if (!SolveOptions.SOLVERS.contains(solver)) {
      faults.add("/options/solver", RequestReader.unknown("solver", solver, SolveOptions.SOLVERS));
    } else if (solver.equals(SolveOptions.AUTO) && !json.path("solver_parameters").isEmpty()) {
      faults.add(
          "/options/solver_parameters",
          "belong to one solver, but the solver is \"auto\". Name it in options.solver.");
    }

    return options == null ? null : SolveOptions.withDefaults(options);
  }

  private static boolean breaks(JsonNode value, OptionRule rule) {
    return rule.oneOf().length > 0
        ? Json.isText(value) && !List.of(rule.oneOf()).contains(value.asText())
        : value.isNumber()
            && !(value.asDouble() >= rule.least() && value.asDouble() <= rule.most());
  }
}
