package io.solveq.solvers.internal.solve;

import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.solvers.internal.backend.StopSignal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Looks briefly for a solution near values that are not one. NaN stands for one that is not known.
 */
final class Repair {
  private static final double MOST_SECONDS = 5;

  private final StageContext stage;
  private final StopSignal stop;
  private final Program fixed;
  private final Sum distance = new Sum();
  private int fixedColumns;
  private boolean decidedAny;

  private Repair(StageContext stage, double[] values, StopSignal stop) {
    this.stage = stage;
    this.stop = stop;
    this.fixed = stage.program().copy();
    Columns columns = fixed.columns();
    for (int column = 0; column < Math.min(values.length, columns.size()); column++) {
      if (columns.kind(column) != ColumnKind.CONTINUOUS && Double.isFinite(values[column])) {
        fix(columns, column, values[column]);
      }
    }
  }

  /**
   * For a solver's solution that fails by rounding: fixes its integers, and solves for the rest.
   */
  static double @Nullable [] ofSolution(StageContext stage, double[] values, StopSignal stop) {
    if (values.length < stage.program().columns().size()
        || !Arrays.stream(values).allMatch(Double::isFinite)) {
      return null;
    }
    Repair repair = new Repair(stage, values, stop);
    boolean leavesSome = repair.fixedColumns < repair.fixed.columns().size();
    return leavesSome && repair.decidedAny ? repair.solve(repair.fixed, stage.objective()) : null;
  }

  /**
   * For a start, which solvers tend to drop if it is partial or slightly wrong: a solution that
   * agrees with it on its integers, and failing that the nearest one.
   */
  static double @Nullable [] ofStart(StageContext stage, double[] values) {
    Repair repair = new Repair(stage, values, stage.stop());
    if (!repair.decidedAny) {
      return null;
    }
    double[] agreeing = repair.solve(repair.fixed, stage.objective());
    return agreeing != null
        ? agreeing
        : repair.solve(
            stage.program(),
            new NamedObjective("distance", Direction.MINIMIZE, repair.distance.linear()));
  }

  private void fix(Columns columns, int column, double near) {
    ColumnKind kind = columns.kind(column);
    double lower =
        kind.isInteger() ? Programs.wholeAbove(columns.lower(column)) : columns.lower(column);
    double upper =
        kind.isInteger() ? Programs.wholeBelow(columns.upper(column)) : columns.upper(column);
    double value = Math.max(lower, Math.min(upper, kind.isInteger() ? Math.rint(near) : near));
    boolean off = kind.isSemi() && Math.abs(near) < Math.abs(near - value);
    columns.setKind(column, kind.isInteger() ? ColumnKind.INTEGER : ColumnKind.CONTINUOUS);
    decidedAny = true;
    if (off || kind.isInteger()) {
      columns.setBounds(column, off ? 0 : value, off ? 0 : value);
      distance.term(column, kind.isSemi() ? 0 : value == lower ? 1 : value == upper ? -1 : 0);
      fixedColumns++;
    }
  }

  private double @Nullable [] solve(Program program, NamedObjective objective) {
    StopSignal brief = stop.within(Math.min(MOST_SECONDS, stage.options().timeLimit() / 20));
    return stage.probes().solve(program, objective, brief).solution();
  }
}
