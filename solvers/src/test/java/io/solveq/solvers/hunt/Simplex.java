package io.solveq.solvers.hunt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The simplex method in rationals. It always picks the lowest variable, so it cannot cycle. */
final class Simplex {
  private static final int NONE = -1;

  private final Tableau tableau;
  private final int costRow;

  /** These two cover the variables, then the rows, then the objective. */
  private final List<ExactInterval> bounds;

  private final BigFraction[] values;

  Simplex(ExactProgram program) {
    costRow = program.rows().length;
    BigFraction[][] rows = Arrays.copyOf(program.rows(), costRow + 1);
    rows[costRow] = program.costs();
    tableau = new Tableau(rows);
    bounds = new ArrayList<>(program.bounds());
    bounds.addAll(program.limits());
    bounds.add(ExactInterval.ALL);
    values = Tableau.zeros(1, bounds.size())[0];
  }

  BigFraction[] point() {
    return Arrays.copyOf(values, tableau.nonbasic.length);
  }

  /** Moves on from the last point to a feasible one within the box, if there is one. */
  boolean findFeasible(List<ExactInterval> box) {
    if (box.stream().anyMatch(ExactInterval::isEmpty)) {
      return false;
    }
    for (int j = 0; j < box.size(); j++) {
      bounds.set(j, box.get(j));
    }
    for (int column = 0; column < box.size(); column++) {
      move(column, shortfall(tableau.nonbasic[column]));
    }
    while (true) {
      int row = lowest(tableau.basic, i -> shortfall(tableau.basic[i]).signum() != 0);
      if (row == NONE) {
        return true;
      }
      BigFraction shortfall = shortfall(tableau.basic[row]);
      int column = columnThatMoves(row, shortfall.signum());
      if (column == NONE) {
        return false;
      }
      move(column, shortfall.divide(tableau.cells[row][column]));
      tableau.pivot(row, column);
    }
  }

  /** Starts from a feasible point and stays feasible. False if the costs fall without end. */
  boolean minimize() {
    for (int column; (column = columnThatMoves(costRow, -1)) != NONE; ) {
      int direction = -tableau.cells[costRow][column].signum();
      int blocker = tableau.nonbasic[column];
      BigFraction step = room(blocker, direction);
      int blockingRow = NONE;
      for (int row = 0; row < costRow; row++) {
        BigFraction rate = tableau.cells[row][column];
        BigFraction room =
            rate.signum() == 0 ? null : room(tableau.basic[row], direction * rate.signum());
        if (room != null) {
          BigFraction reach = room.divide(rate.abs());
          int order = step == null ? -1 : reach.compareTo(step);
          if (order < 0 || (order == 0 && tableau.basic[row] < blocker)) {
            step = reach;
            blocker = tableau.basic[row];
            blockingRow = row;
          }
        }
      }
      if (step == null) {
        return false;
      }
      move(column, step.multiply(direction));
      if (blockingRow != NONE) {
        tableau.pivot(blockingRow, column);
      }
    }
    return true;
  }

  private int columnThatMoves(int row, int direction) {
    return lowest(
        tableau.nonbasic,
        column -> {
          int sign = direction * tableau.cells[row][column].signum();
          int variable = tableau.nonbasic[column];
          return sign != 0 && !values[variable].equals(bounds.get(variable).end(sign));
        });
  }

  private @Nullable BigFraction room(int variable, int direction) {
    BigFraction end = bounds.get(variable).end(direction);
    return end == null ? null : end.subtract(values[variable]).abs();
  }

  private BigFraction shortfall(int variable) {
    BigFraction nearest = bounds.get(variable).nearest(values[variable]);
    return nearest.equals(values[variable]) ? BigFraction.ZERO : nearest.subtract(values[variable]);
  }

  private void move(int column, BigFraction step) {
    values[tableau.nonbasic[column]] = values[tableau.nonbasic[column]].add(step);
    for (int row = 0; row < costRow; row++) {
      int variable = tableau.basic[row];
      values[variable] = values[variable].add(tableau.cells[row][column].multiply(step));
    }
  }

  /** The position of the lowest variable, among the positions that qualify. */
  private static int lowest(int[] variables, IntPredicate qualifies) {
    int best = NONE;
    for (int i = 0; i < variables.length; i++) {
      if ((best == NONE || variables[i] < variables[best]) && qualifies.test(i)) {
        best = i;
      }
    }
    return best;
  }
}
