package io.solveq.solvers.internal.solve;

import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.modeling.Sense;
import io.solveq.modeling.internal.program.ColumnKind;
import io.solveq.modeling.internal.program.Columns;
import io.solveq.modeling.internal.program.NamedObjective;
import io.solveq.modeling.internal.program.Program;
import io.solveq.solvers.internal.algebra.Programs;
import io.solveq.solvers.internal.algebra.Sum;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Trials;
import io.solveq.solvers.internal.job.BuiltJob;
import io.solveq.solvers.internal.job.ValuesByName;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Values to begin a stage from. NaN stands for one that is not known. */
record Start(double[] values) {
  private static final double MOST_SECONDS = 5;

  /** From the command if it has one, else from the model's own hints. */
  static Optional<Start> of(Command.Solve command, BuiltJob job, Findings findings) {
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

  /**
   * Looks briefly for a solution that agrees with the start on its integers, and failing that for
   * the nearest one. Solvers tend to drop a hint that is partial or slightly wrong.
   */
  double @Nullable [] repair(
      Program program, NamedObjective objective, Trials trials, StopSignal stop) {
    Columns columns = program.columns();
    Program fixed = program.copy();
    Sum distance = new Sum();
    boolean fixesAny = false;
    for (int column = 0; column < values.length; column++) {
      if (columns.kind(column) == ColumnKind.INTEGER && Double.isFinite(values[column])) {
        double lower = Programs.wholeAbove(columns.lower(column));
        double upper = Programs.wholeBelow(columns.upper(column));
        double value = Math.max(lower, Math.min(upper, Math.rint(values[column])));
        fixed.columns().setBounds(column, value, value);
        distance.term(column, value == lower ? 1 : value == upper ? -1 : 0);
        fixesAny = true;
      }
    }
    if (!fixesAny) {
      return null;
    }
    double seconds = Math.min(MOST_SECONDS, stop.secondsLeft() / 20);
    double[] agreeing = trials.solve(fixed, objective, stop.within(seconds)).solution();
    NamedObjective nearest = new NamedObjective("distance", Sense.MINIMIZE, distance.linear());
    return agreeing != null
        ? agreeing
        : trials.solve(program, nearest, stop.within(seconds)).solution();
  }
}
