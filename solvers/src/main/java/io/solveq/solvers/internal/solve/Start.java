package io.solveq.solvers.internal.solve;

import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.program.internal.Program;
import io.solveq.solvers.internal.job.BuiltJob;
import io.solveq.solvers.internal.job.ValuesByName;
import java.util.Arrays;
import java.util.Optional;

/** Values to begin a stage from. NaN stands for one that is not known. */
record Start(double[] values) {

  /** From the command if it has one, else from the model's own hints. */
  static Optional<Start> of(Command.Solve command, BuiltJob job, SolveFindings findings) {
    Program program = job.program();
    NamedValues given = command.start();
    if (given == null) {
      double[] hints = new double[program.hints().isEmpty() ? 0 : program.columns().size()];
      Arrays.setAll(hints, column -> program.hints().getOrDefault(column, Double.NaN));
      return hints.length == 0 ? Optional.empty() : Optional.of(new Start(hints));
    }
    ValuesByName.Placed placed =
        ValuesByName.place(given, program, command.partialStart() ? Double.NaN : 0);
    if (command.partialStart() && !placed.unknown().isEmpty()) {
      findings.warn(
          "%s of the hint's names are not variables of this model, such as %s"
              .formatted(placed.unknown().size(), placed.unknown().get(0)));
    }
    boolean saysNothing = Arrays.stream(placed.values()).allMatch(Double::isNaN);
    return saysNothing ? Optional.empty() : Optional.of(new Start(placed.values()));
  }

  boolean isPartial() {
    return Arrays.stream(values).anyMatch(Double::isNaN);
  }
}
