package io.solveq.solvers.hunt;

import static org.apache.commons.numbers.fraction.BigFraction.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Solves the KKT conditions of a convex QP in rationals, as a linear complementarity problem. The
 * least-index criss-cross rule needs no strict convexity, and is not troubled by degeneracy.
 */
final class CrissCross {
  /** A point is an origin plus nonnegative steps, each along one variable. */
  private record Step(int variable, int sign) {}

  private final List<Step> steps = new ArrayList<>();
  private final BigFraction[] origin;

  /** Each holds a coefficient for every step and then a constant, and its sum is nonnegative. */
  private final List<BigFraction[]> inequalities = new ArrayList<>();

  private final int size;
  private final Tableau tableau;

  CrissCross(ExactProgram program, List<ExactInterval> box) {
    origin = new BigFraction[box.size()];
    for (int j = 0; j < origin.length; j++) {
      BigFraction lower = box.get(j).lower();
      origin[j] = lower == null ? ZERO : lower;
      steps.add(new Step(j, 1));
      if (lower == null) {
        steps.add(new Step(j, -1));
      }
    }
    for (int j = 0; j < origin.length; j++) {
      BigFraction[] unit = Tableau.zeros(1, origin.length)[0];
      unit[j] = BigFraction.ONE;
      require(unit, new ExactInterval(null, box.get(j).upper()));
    }
    for (int i = 0; i < program.rows().length; i++) {
      require(program.rows()[i], program.limits().get(i));
    }
    size = steps.size() + inequalities.size();
    tableau = new Tableau(conditions(program));
  }

  private void require(BigFraction[] row, ExactInterval limits) {
    for (int sign : new int[] {1, -1}) {
      BigFraction limit = limits.end(-sign);
      if (limit != null) {
        inequalities.add(alongSteps(row, limit.negate(), sign));
      }
    }
  }

  private BigFraction[] alongSteps(BigFraction[] row, BigFraction constant, int sign) {
    BigFraction[] along = new BigFraction[steps.size() + 1];
    for (int k = 0; k < steps.size(); k++) {
      along[k] = row[steps.get(k).variable].multiply(sign * steps.get(k).sign);
    }
    along[steps.size()] = ExactProgram.dot(row, origin).add(constant).multiply(sign);
    return along;
  }

  /**
   * A row for each step's reduced cost and each inequality's slack. The last column is constant.
   */
  private BigFraction[][] conditions(ExactProgram program) {
    int count = steps.size();
    BigFraction[][] cells = Tableau.zeros(size, size + 1);
    for (int i = 0; i < size; i++) {
      Step step = i < count ? steps.get(i) : null;
      BigFraction[] along =
          step == null
              ? inequalities.get(i - count)
              : alongSteps(
                  program.hessian()[step.variable], program.costs()[step.variable], step.sign);
      System.arraycopy(along, 0, cells[i], 0, count);
      cells[i][size] = along[count];
      for (int k = 0; step == null && k < count; k++) {
        cells[k][i] = along[k].negate();
      }
    }
    return cells;
  }

  /** Empty if the program is infeasible or unbounded. */
  Optional<BigFraction[]> minimize() {
    for (int negative; (negative = first(pair -> value(pair).signum() < 0)) < size; ) {
      int row = row(negative);
      int helper =
          sign(negative, negative) > 0
              ? negative
              : first(pair -> tableau.cells[row][column(pair)].signum() > 0);
      if (helper == size) {
        return Optional.empty();
      }
      int later = Math.max(negative, helper);
      if (sign(later, later) > 0) {
        tableau.pivot(row(later), column(later));
      } else {
        int otherRow = row(helper);
        int otherColumn = column(negative);
        tableau.pivot(row, column(helper));
        tableau.pivot(otherRow, otherColumn);
      }
    }
    BigFraction[] point = Arrays.copyOf(origin, origin.length);
    for (int k = 0; k < steps.size(); k++) {
      Step step = steps.get(k);
      if (tableau.basic[row(k)] == k) {
        point[step.variable] = point[step.variable].add(value(k).multiply(step.sign));
      }
    }
    return Optional.of(point);
  }

  private BigFraction value(int pair) {
    return tableau.cells[row(pair)][size];
  }

  private int sign(int rowPair, int columnPair) {
    return tableau.cells[row(rowPair)][column(columnPair)].signum();
  }

  /** Of each complementary pair of variables, one has a row and the other a column. */
  private int row(int pair) {
    return first(i -> tableau.basic[i] % (size + 1) == pair);
  }

  private int column(int pair) {
    return first(j -> tableau.nonbasic[j] % (size + 1) == pair);
  }

  private int first(IntPredicate test) {
    return IntStream.range(0, size).filter(test).findFirst().orElse(size);
  }
}
