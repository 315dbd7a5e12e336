package io.solveq.program.internal.check;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.algebra.AccurateSum;
import java.util.List;

/**
 * The value of a constraint's body, and how far it may miss a limit. Terms of integer and fixed
 * variables are exact, so they count as part of the limit, and never widen the tolerance.
 */
public final class Activity {
  /** The rounding error of one term, relative to its size. */
  private static final double ROUNDING = 8 * Math.ulp(1.0);

  /** Below this, a product of whole numbers has no rounding error. */
  private static final double EXACT = 0x1p53;

  private final Columns columns;
  private final double[] values;
  private final AccurateSum total = new AccurateSum();
  private double exactPart;
  private double inexactSize;
  private double largestExactCoefficient;
  private double largestOtherCoefficient;

  private Activity(Columns columns, double[] values) {
    this.columns = columns;
    this.values = values;
  }

  public static Activity of(Columns columns, Formula body, double[] values) {
    Activity activity = new Activity(columns, values);
    activity.add(body, 1);
    return activity;
  }

  public static Activity ofRow(Program program, int row, double[] values) {
    Activity activity = new Activity(program.columns(), values);
    Rows rows = program.rows();
    for (int term = rows.start(row), end = rows.start(row + 1); term < end; term++) {
      activity.addColumn(rows.coefficient(term), rows.column(term));
    }
    return activity;
  }

  public double value() {
    return total.value();
  }

  /** How much of the value can be rounding error. */
  public double noise() {
    return ROUNDING * inexactSize;
  }

  /** What the feasibility tolerance is a share of, at a limit. */
  public double scale(double limit) {
    double coefficient =
        largestOtherCoefficient > 0 ? largestOtherCoefficient : largestExactCoefficient;
    return Math.max(Math.abs(limit - exactPart), coefficient > 0 ? Math.min(1, coefficient) : 1);
  }

  public boolean isWithin(double lower, double upper, Tolerances tolerances) {
    return tolerances.allow(outside(lower, upper));
  }

  Miss outside(double lower, double upper) {
    if (!Double.isFinite(value())) {
      return Miss.by(Double.POSITIVE_INFINITY);
    }
    double limit = total.minus(lower) < 0 ? lower : total.minus(upper) > 0 ? upper : Double.NaN;
    return Double.isNaN(limit)
        ? Miss.NONE
        : new Miss(
            Math.abs(total.minus(limit)),
            scale(limit),
            noise() + (isExactly(limit) ? 0 : Math.ulp(limit) / 2));
  }

  private void add(Formula formula, double weight) {
    if (formula instanceof Linear linear) {
      addTerm(0, weight * linear.constant(), 1, true);
      for (int i = 0; i < linear.size(); i++) {
        addColumn(weight * linear.coefficients()[i], linear.columns()[i]);
      }
    } else if (formula instanceof Quadratic quadratic) {
      add(quadratic.linear(), weight);
      for (int i = 0; i < quadratic.coefficients().length; i++) {
        int x = quadratic.first()[i];
        int y = quadratic.second()[i];
        double coefficient = weight * quadratic.coefficients()[i];
        addTerm(coefficient, coefficient, values[x] * values[y], isExact(x) && isExact(y));
      }
    } else {
      addTree((Nonlinear) formula, weight);
    }
  }

  private void addTree(Nonlinear node, double weight) {
    List<Formula> operands = node.operands();
    if (node.operator() == Nonlinear.Operator.SUM) {
      operands.forEach(operand -> add(operand, weight));
    } else if (node.operator() == Nonlinear.Operator.PRODUCT
        && operands.size() == 2
        && operands.get(0) instanceof Linear factor
        && factor.size() == 0) {
      add(operands.get(1), weight * factor.constant());
    } else {
      addTerm(weight, weight, node.evaluate(values), false);
    }
  }

  private void addColumn(double coefficient, int column) {
    addTerm(coefficient, coefficient, values[column], isExact(column));
  }

  private void addTerm(double coefficient, double factor, double value, boolean exact) {
    double term = factor * value;
    total.add(factor, value);
    if (exact) {
      exactPart += term;
      largestExactCoefficient = Math.max(largestExactCoefficient, Math.abs(coefficient));
    } else {
      largestOtherCoefficient = Math.max(largestOtherCoefficient, Math.abs(coefficient));
    }
    if (!exact || !isExactly(factor) || !isExactly(value)) {
      inexactSize += Math.abs(term);
    }
  }

  private boolean isExact(int column) {
    return columns.kind(column).isInteger()
        || (columns.lower(column) == columns.upper(column) && !columns.kind(column).isSemi());
  }

  /** Whether the double is surely the number that was written, as 0.1 is not. */
  private static boolean isExactly(double number) {
    return number == Math.rint(number) && Math.abs(number) < EXACT;
  }
}
