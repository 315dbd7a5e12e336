package io.solveq.solvers.internal.conditioning;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.algebra.Convexity;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.ImpliedBounds;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.check.Activity;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.solvers.internal.backend.Features;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A program as a floating-point solver should see it. No solution is lost that is as good as a
 * known one, so a bound on it is a bound on the original. Rows and columns keep their places.
 */
final class Conditioned {
  private static final double HARMLESS_ROUNDING = 1e-8;

  /**
   * Which columns have their huge bounds left out. Those of integers do the most harm, so they come
   * back last.
   */
  enum Dropping {
    ALL,
    INTEGERS,
    NONE
  }

  /** What differs between two tries. */
  record Recipe(
      double @Nullable [] known, boolean indicators, Dropping dropping, boolean byRange) {}

  final Rescaling rescaling;
  private final Columns withHugeBounds;
  private boolean hasDroppedBounds;

  Conditioned(Program original, NamedObjective objective, Recipe recipe) {
    double[] known = recipe.known();
    Program program = Programs.admitting(original, known);
    Programs.roundIntegerBounds(program.columns());
    Columns implied = ImpliedBounds.of(program);
    // A limit of 0 that was widened to admit a solution says nothing of the size of its values.
    Program asWritten = original;
    Features features = Features.of(program, objective);
    if (!features.isContinuous()) {
      if (known != null) {
        double value = objective.formula().evaluate(known);
        implied = ImpliedBounds.of(Programs.noWorseThan(program, objective, value));
      }
      program = BigMs.tightened(program, implied);
      asWritten = known == null ? program : BigMs.tightened(original, implied);
    }
    Units units =
        new Units(
            program.columns(), asWritten, implied, held(program, objective), recipe.byRange());
    program = recipe.indicators() ? BigMs.asIndicators(program, units) : program;
    rescaling = new Rescaling(program, objective, units);
    if (known != null) {
      leaveRoomForRounding(rescaling.program(), rescaling.toSolver(known));
    }
    Columns columns = rescaling.program().columns();
    withHugeBounds = columns.copy();
    if (recipe.dropping() != Dropping.NONE && !needsEveryBound(features, objective)) {
      IntStream.range(0, columns.size())
          .filter(column -> recipe.dropping() == Dropping.ALL || columns.kind(column).isInteger())
          .forEach(column -> dropHugeBounds(columns, column));
    }
  }

  /**
   * Counted from a far origin, a row that only just held can miss by rounding error. A solver that
   * then finds no solution at all calls its start optimal, and so does the next one.
   */
  private static void leaveRoomForRounding(Program program, double[] known) {
    Rows rows = program.rows();
    for (int row = 0; row < rows.size(); row++) {
      Activity at = Activity.ofRow(program, row, known);
      double room = at.noise() > HARMLESS_ROUNDING ? at.noise() : 0;
      rows.setBounds(
          row,
          Math.min(at.value() - room, rows.lower(row)),
          Math.max(at.value() + room, rows.upper(row)));
    }
  }

  /** A global search on curves splits the variables' ranges, and may not end without them. */
  private static boolean needsEveryBound(Features features, NamedObjective objective) {
    return features.hasAny(Features.Feature.QUADRATIC, Features.Feature.NONLINEAR)
        || (objective.formula() instanceof Quadratic form
            && !Convexity.isConvex(form, objective.sign()));
  }

  private static BitSet held(Program program, NamedObjective objective) {
    BitSet held = new BitSet();
    for (NamedRule named : program.rules()) {
      if (named.rule() instanceof Indicator indicator) {
        held.set(indicator.column());
      } else {
        named.rule().forEachColumn(held::set);
      }
    }
    Formulas.forEachCurvedColumn(objective.formula(), held::set);
    return held;
  }

  /** Such bounds make solvers lose optima, or hang. They seldom bind. */
  private void dropHugeBounds(Columns columns, int column) {
    double lower = columns.lower(column);
    double upper = columns.upper(column);
    boolean low = Double.isFinite(lower) && lower <= -Programs.HUGE && upper > lower / 2;
    boolean high = Double.isFinite(upper) && upper >= Programs.HUGE && lower < upper / 2;
    columns.setBounds(column, low ? -Programs.INFINITY : lower, high ? Programs.INFINITY : upper);
    hasDroppedBounds |= low || high;
  }

  boolean hasDroppedBounds() {
    return hasDroppedBounds;
  }

  /** Of values in the solver's units. */
  boolean passesDroppedBound(double[] values) {
    return hasDroppedBounds
        && IntStream.range(0, Math.min(values.length, withHugeBounds.size()))
            .anyMatch(
                column ->
                    Math.abs(values[column]) >= Programs.HUGE
                        && (values[column] > withHugeBounds.upper(column)
                            || values[column] < withHugeBounds.lower(column)));
  }
}
