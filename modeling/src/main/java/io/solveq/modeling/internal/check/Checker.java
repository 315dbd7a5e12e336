package io.solveq.modeling.internal.check;

import io.solveq.modeling.internal.program.Columns;
import io.solveq.modeling.internal.program.Formula;
import io.solveq.modeling.internal.program.Label;
import io.solveq.modeling.internal.program.Linear;
import io.solveq.modeling.internal.program.NamedRule;
import io.solveq.modeling.internal.program.Nonlinear;
import io.solveq.modeling.internal.program.Program;
import io.solveq.modeling.internal.program.Quadratic;
import io.solveq.modeling.internal.program.Rows;
import io.solveq.modeling.internal.program.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Tests values against a program in plain Java. It shares no code with any back end. */
public final class Checker {
  private static final int LISTED_BY_DEFAULT = 1000;

  private final Program program;
  private final Tolerances tolerances;
  private final int mostListed;
  private final double[] values;
  private final List<Breach> breaches = new ArrayList<>();
  private int breachCount;
  private double maxViolation;
  private double maxIntegralityViolation;

  private Checker(Program program, double[] given, Tolerances tolerances, int mostListed) {
    if (given.length < program.columns().size()) {
      throw new IllegalArgumentException(
          given.length + " values were given for " + program.columns().size() + " variables");
    }
    this.program = program;
    this.tolerances = tolerances;
    this.mostListed = mostListed;
    this.values = Arrays.copyOf(given, program.columns().size());
  }

  public static Verdict check(Program program, double[] values, Tolerances tolerances) {
    return check(program, values, tolerances, LISTED_BY_DEFAULT);
  }

  /** Values beyond the program's columns are ignored, and the given array is left as it is. */
  public static Verdict check(
      Program program, double[] values, Tolerances tolerances, int mostListed) {
    return new Checker(program, values, tolerances, mostListed).run();
  }

  /** The size of the numbers in a formula, which a tolerance is relative to. */
  public static double largestTerm(Formula formula, double[] values) {
    double largest = 0;
    if (formula instanceof Linear linear) {
      largest = Math.abs(linear.constant());
      for (int i = 0; i < linear.size(); i++) {
        double term = linear.coefficients()[i] * values[linear.columns()[i]];
        largest = Math.max(largest, Math.abs(term));
      }
    } else if (formula instanceof Quadratic quadratic) {
      largest = largestTerm(quadratic.linear(), values);
      for (int i = 0; i < quadratic.coefficients().length; i++) {
        double product = values[quadratic.first()[i]] * values[quadratic.second()[i]];
        largest = Math.max(largest, Math.abs(quadratic.coefficients()[i] * product));
      }
    } else if (formula instanceof Nonlinear sum && sum.operator() == Nonlinear.Operator.SUM) {
      largest =
          sum.operands().stream().mapToDouble(term -> largestTerm(term, values)).max().orElse(0);
    } else {
      largest = Math.abs(formula.evaluate(values));
    }
    return largest;
  }

  private Verdict run() {
    for (int column = 0; column < values.length; column++) {
      roundIfInteger(column);
      weigh(Breach.Kind.BOUND, column, missOfBounds(column));
    }
    for (int row = 0; row < program.rows().size(); row++) {
      weigh(Breach.Kind.ROW, row, missOfRow(row));
    }
    RuleMisses rules = new RuleMisses(values, tolerances);
    for (int rule = 0; rule < program.rules().size(); rule++) {
      NamedRule named = program.rules().get(rule);
      if (named.rule() instanceof Rule.CpModel model) {
        for (String broken : model.broken().apply(values)) {
          if (breachCount++ < mostListed) {
            breaches.add(new Breach(Breach.Kind.RULE, rule, named.label(), broken, 1));
          }
        }
      } else {
        weigh(Breach.Kind.RULE, rule, rules.of(named.rule()));
      }
    }
    return new Verdict(
        values, List.copyOf(breaches), breachCount, maxViolation, maxIntegralityViolation);
  }

  private void roundIfInteger(int column) {
    if (program.columns().kind(column).isInteger() && Double.isFinite(values[column])) {
      double whole = Math.rint(values[column]);
      double distance = Math.abs(values[column] - whole);
      if (distance <= tolerances.integrality()) {
        values[column] = whole;
        maxIntegralityViolation = Math.max(maxIntegralityViolation, distance);
      } else {
        record(Breach.Kind.INTEGRALITY, column, distance);
      }
    }
    // Turns -0.0 into 0.0, which is what people expect to read.
    values[column] += 0.0;
  }

  private Miss missOfBounds(int column) {
    Columns columns = program.columns();
    double value = values[column];
    Miss miss = Miss.outside(value, columns.lower(column), columns.upper(column), 0);
    boolean nearerZero = columns.kind(column).isSemi() && Math.abs(value) < miss.amount();
    return nearerZero ? Miss.by(Math.abs(value)) : miss;
  }

  private Miss missOfRow(int row) {
    Rows rows = program.rows();
    double activity = 0;
    double largest = 0;
    for (int term = rows.start(row), end = rows.start(row + 1); term < end; term++) {
      double product = rows.coefficient(term) * values[rows.column(term)];
      activity += product;
      largest = Math.max(largest, Math.abs(product));
    }
    return Miss.outside(activity, rows.lower(row), rows.upper(row), largest);
  }

  private void weigh(Breach.Kind kind, int index, Miss miss) {
    if (tolerances.allow(miss.amount(), miss.scale())) {
      maxViolation = Math.max(maxViolation, miss.amount());
    } else {
      record(kind, index, miss.amount());
    }
  }

  private void record(Breach.Kind kind, int index, double amount) {
    if (breachCount++ >= mostListed) {
      return;
    }
    ProgramText text = new ProgramText(program);
    Label label =
        switch (kind) {
          case BOUND, INTEGRALITY -> program.columns().label(index);
          case ROW -> program.rows().label(index);
          case RULE -> program.rules().get(index).label();
        };
    String written =
        switch (kind) {
          case BOUND -> text.bounds(index);
          case INTEGRALITY -> label.name() + " is a whole number";
          case ROW -> text.row(index);
          case RULE -> text.rule(program.rules().get(index).rule());
        };
    breaches.add(new Breach(kind, index, label, written, amount));
  }
}
