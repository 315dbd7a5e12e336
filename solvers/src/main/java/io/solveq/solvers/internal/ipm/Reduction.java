package io.solveq.solvers.internal.ipm;

import static io.solveq.solvers.internal.ipm.Vectors.withoutNoise;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.algebra.AccurateSum;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.check.Activity;
import io.solveq.program.internal.check.Tolerances;
import io.solveq.program.internal.sparse.OffDiagonal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A program as a scaled {@link Qp}, and the way back. Fixed and unconnected columns are left out,
 * as are free and empty rows.
 */
final class Reduction {
  private static final int LEFT_OUT = -1;

  private final Program program;
  private final int sign;
  private final int[] columnPlaces;
  private final int[] rowPlaces;

  private final double[] settled;

  private final Scaling scaling;
  private final Qp qp;

  Reduction(Program program, NamedObjective objective, boolean equilibrate) {
    this.program = program;
    sign = objective.sign();
    Columns columns = program.columns();
    Quadratic form =
        objective.formula() instanceof Quadratic quadratic
            ? quadratic
            : new Quadratic(
                Formulas.linearPart(objective.formula()), new int[0], new int[0], new double[0]);
    double[] costs = new double[columns.size()];
    Linear linear = form.linear();
    for (int i = 0; i < linear.size(); i++) {
      costs[linear.columns()[i]] = sign * linear.coefficients()[i];
    }
    BitSet connected = connectedColumns(form);
    columnPlaces = new int[columns.size()];
    settled = new double[columns.size()];
    int size = 0;
    for (int column = 0; column < settled.length; column++) {
      boolean kept = connected.get(column) && columns.lower(column) < columns.upper(column);
      double wanted = costs[column] == 0 ? 0 : -costs[column] * Programs.INFINITY;
      columnPlaces[column] = kept ? size++ : LEFT_OUT;
      settled[column] =
          kept ? 0 : Vectors.clamp(wanted, columns.lower(column), columns.upper(column));
    }
    int keptColumns = size;
    rowPlaces = new int[program.rows().size()];
    for (int row = 0; row < rowPlaces.length; row++) {
      rowPlaces[row] = matters(row) ? size++ : LEFT_OUT;
    }
    Qp unscaled = assemble(form, costs, keptColumns, size);
    scaling = new Scaling(unscaled, equilibrate);
    qp = scaling.apply(unscaled);
  }

  Qp qp() {
    return qp;
  }

  /** Whether bounds cross, or what was left out is infeasible or unbounded by itself. */
  boolean hasNoOptimum(Tolerances tolerances) {
    Rows rows = program.rows();
    return !Arrays.stream(settled).allMatch(Double::isFinite)
        || IntStream.range(0, settled.length)
            .anyMatch(column -> Programs.hasEmptyDomain(program.columns(), column))
        || IntStream.range(0, rows.size())
            .anyMatch(
                row ->
                    rows.lower(row) > rows.upper(row)
                        || (rowPlaces[row] == LEFT_OUT
                            && !Activity.ofRow(program, row, settled)
                                .isWithin(rows.lower(row), rows.upper(row), tolerances)));
  }

  double[] values(double[] unknowns) {
    return Vectors.of(
        settled.length,
        column -> {
          int k = columnPlaces[column];
          return k == LEFT_OUT
              ? settled[column]
              : Vectors.clamp(unknowns[k], qp.lower()[k], qp.upper()[k]) * scaling.valueUnit(k);
        });
  }

  double[] duals(double[] unknowns) {
    return Vectors.of(
        rowPlaces.length,
        row -> {
          int k = rowPlaces[row];
          return k == LEFT_OUT ? 0 : -sign * unknowns[k] * scaling.dualUnit(k) + 0.0;
        });
  }

  /** What 1 in the scaled objective is in the program's, with the sign of its sense. */
  double objectiveUnit() {
    return sign * scaling.objectiveUnit();
  }

  /** The values of the columns that are left out, and 0 for the others. */
  double[] settled() {
    return settled;
  }

  private BitSet connectedColumns(Quadratic form) {
    BitSet connected = new BitSet();
    Arrays.stream(form.first()).forEach(connected::set);
    Arrays.stream(form.second()).forEach(connected::set);
    IntStream.range(0, program.rows().size()).flatMap(this::limitedColumns).forEach(connected::set);
    return connected;
  }

  private boolean matters(int row) {
    return limitedColumns(row).anyMatch(column -> columnPlaces[column] != LEFT_OUT);
  }

  private IntStream limitedColumns(int row) {
    Rows rows = program.rows();
    return IntStream.range(rows.start(row), rows.start(Programs.isFree(rows, row) ? row : row + 1))
        .filter(term -> rows.coefficient(term) != 0)
        .map(rows::column);
  }

  private Qp assemble(Quadratic form, double[] costs, int keptColumns, int size) {
    double[] curvature = new double[size];
    double[] cost = new double[size];
    double[] lower = new double[size];
    double[] upper = new double[size];
    OffDiagonal.Builder matrix = new OffDiagonal.Builder();
    for (int column = 0; column < settled.length; column++) {
      int k = columnPlaces[column];
      if (k != LEFT_OUT) {
        cost[k] = costs[column];
        lower[k] = program.columns().lower(column);
        upper[k] = program.columns().upper(column);
      }
    }
    for (int term = 0; term < form.first().length; term++) {
      int i = columnPlaces[form.first()[term]];
      int j = columnPlaces[form.second()[term]];
      double coefficient = sign * form.coefficients()[term];
      if (i != LEFT_OUT && i == j) {
        curvature[i] = 2 * coefficient;
      } else if (i != LEFT_OUT && j != LEFT_OUT) {
        matrix.add(i, j, coefficient);
      } else if (i != LEFT_OUT || j != LEFT_OUT) {
        double slope =
            coefficient * settled[i == LEFT_OUT ? form.first()[term] : form.second()[term]];
        int k = Math.max(i, j);
        cost[k] = withoutNoise(cost[k] + slope, Math.abs(slope));
      }
    }
    Rows rows = program.rows();
    for (int row = 0; row < rows.size(); row++) {
      int k = rowPlaces[row];
      if (k != LEFT_OUT) {
        AccurateSum settledPart = new AccurateSum();
        double settledSize = 0;
        for (int term = rows.start(row); term < rows.start(row + 1); term++) {
          if (columnPlaces[rows.column(term)] == LEFT_OUT) {
            settledPart.add(rows.coefficient(term), settled[rows.column(term)]);
            settledSize += Math.abs(rows.coefficient(term) * settled[rows.column(term)]);
          } else {
            matrix.add(k, columnPlaces[rows.column(term)], rows.coefficient(term));
          }
        }
        lower[k] = withoutNoise(-settledPart.minus(rows.lower(row)), settledSize);
        upper[k] = withoutNoise(-settledPart.minus(rows.upper(row)), settledSize);
      }
    }
    double constant = sign * form.evaluate(settled);
    return new Qp(keptColumns, matrix.build(size), curvature, cost, constant, lower, upper);
  }
}
