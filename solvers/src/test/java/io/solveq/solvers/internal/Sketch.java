package io.solveq.solvers.internal;

import io.solveq.modeling.Sense;
import io.solveq.modeling.internal.program.ColumnKind;
import io.solveq.modeling.internal.program.Formula;
import io.solveq.modeling.internal.program.Label;
import io.solveq.modeling.internal.program.Linear;
import io.solveq.modeling.internal.program.NamedObjective;
import io.solveq.modeling.internal.program.NamedRule;
import io.solveq.modeling.internal.program.Names;
import io.solveq.modeling.internal.program.Program;
import io.solveq.modeling.internal.program.Rule;
import io.solveq.modeling.internal.program.Stage;
import io.solveq.solvers.internal.algebra.Sum;
import java.util.List;
import java.util.stream.IntStream;

/** Writes small programs for tests. */
final class Sketch {
  static final double FREE = Double.POSITIVE_INFINITY;

  final Program program = new Program();

  int column(String name, ColumnKind kind, double lower, double upper) {
    return program.columns().add(names(name), 0, kind, lower, upper);
  }

  int real(String name, double lower, double upper) {
    return column(name, ColumnKind.CONTINUOUS, lower, upper);
  }

  int whole(String name, double lower, double upper) {
    return column(name, ColumnKind.INTEGER, lower, upper);
  }

  /** Of the first columns, in order. */
  static Linear sum(double... coefficients) {
    Sum sum = new Sum();
    IntStream.range(0, coefficients.length)
        .forEach(column -> sum.term(column, coefficients[column]));
    return sum.linear();
  }

  Sketch row(String name, double lower, Linear body, double upper) {
    program.rows().add(names(name), 0, body, lower, upper);
    return this;
  }

  Sketch rule(String name, Rule rule) {
    program.rules().add(new NamedRule(names(name), 0, rule));
    return this;
  }

  NamedObjective objective(String name, Sense sense, Formula formula) {
    NamedObjective objective = new NamedObjective(name, sense, formula);
    program.objectives().put(name, objective);
    return objective;
  }

  Program optimize(String name, Sense sense, Formula formula) {
    program.stages().add(new Stage(objective(name, sense, formula), 1));
    return program;
  }

  private static Names names(String name) {
    String[] parts = name.split("[\\[\\],]");
    return member -> Label.of(parts[0], List.of(parts).subList(1, parts.length));
  }
}
