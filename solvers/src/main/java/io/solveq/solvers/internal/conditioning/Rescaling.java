package io.solveq.solvers.internal.conditioning;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.Spread;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.program.internal.rules.Rule;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A program in a solver's {@link Units}, with each row and the objective scaled by a power of two.
 */
final class Rescaling {
  private static final double GREATEST_COST = 1e9;

  private final Units units;
  private final double[] rowFactors;
  private final Program program;
  private final NamedObjective objective;
  private double objectiveFactor = 1;

  Rescaling(Program original, NamedObjective goal, Units units) {
    this.units = units;
    this.rowFactors = new double[original.rows().size()];
    this.program = original.withColumnsOnly();
    Columns columns = program.columns();
    for (int c = 0; c < columns.size(); c++) {
      columns.setBounds(
          c, units.toSolver(c, columns.lower(c)), units.toSolver(c, columns.upper(c)));
    }
    writeConstraints(original);
    this.objective = scaled(goal);
  }

  Program program() {
    return program;
  }

  NamedObjective objective() {
    return objective;
  }

  double objectiveFactor() {
    return objectiveFactor;
  }

  double[] toSolver(double[] values) {
    return IntStream.range(0, program.columns().size())
        .mapToDouble(c -> units.toSolver(c, values[c]))
        .toArray();
  }

  double[] toUser(double[] scaled) {
    return IntStream.range(0, Math.min(program.columns().size(), scaled.length))
        .mapToDouble(c -> units.toUser(c, scaled[c]))
        .toArray();
  }

  double[] dualsToUser(double[] scaled) {
    double[] duals = new double[rowFactors.length];
    Arrays.setAll(duals, row -> scaled[row] * rowFactors[row] / objectiveFactor);
    return duals;
  }

  private void writeConstraints(Program original) {
    Rows rows = original.rows();
    Names names = rows::label;
    for (int row = 0; row < rows.size(); row++) {
      Scaled scaled = scaled(rows.body(row), rows.lower(row), rows.upper(row));
      rowFactors[row] = scaled.factor();
      program.rows().add(names, row, scaled.body(), scaled.lower(), scaled.upper());
    }
    for (NamedRule named : original.rules()) {
      Rule rule = named.rule();
      if (rule instanceof Indicator on) {
        Scaled scaled = scaled(on.body(), on.lower(), on.upper());
        rule = new Indicator(on.column(), on.when(), scaled.body(), scaled.lower(), scaled.upper());
      }
      program.addRule(named.names(), named.member(), rule);
    }
  }

  private record Scaled(Linear body, double lower, double upper, double factor) {}

  private Scaled scaled(Linear body, double lower, double upper) {
    Units.Constraint converted = units.converted(new Units.Constraint(body, lower, upper));
    double factor = units.rowFactor(converted.body(), true);
    double[] coefficients =
        Arrays.stream(converted.body().coefficients()).map(c -> factor * c).toArray();
    return new Scaled(
        new Linear(converted.body().columns(), coefficients, 0),
        factor * converted.lower(),
        factor * converted.upper(),
        factor);
  }

  /** Solvers take a small cost for 0, so the least cost is lifted as far as the greatest allows. */
  private NamedObjective scaled(NamedObjective goal) {
    if (goal.formula() instanceof Nonlinear) {
      return goal;
    }
    Units.Constraint costs =
        units.converted(new Units.Constraint(Formulas.linearPart(goal.formula()), 0, 0));
    Linear moved = new Linear(costs.body().columns(), costs.body().coefficients(), -costs.upper());
    Formula formula =
        goal.formula() instanceof Quadratic form
            ? new Quadratic(moved, form.first(), form.second(), form.coefficients())
            : moved;
    Spread spread = Spread.ofCosts(formula);
    if (spread.least() < 0.1 || spread.greatest() > Units.GREATEST_COEFFICIENT) {
      objectiveFactor =
          Units.powerOfTwo(Math.min(1 / spread.least(), GREATEST_COST / spread.greatest()));
    }
    return new NamedObjective(
        goal.name(), goal.sense(), Formulas.weighted(List.of(formula), objectiveFactor));
  }
}
