package io.solveq.solvers.internal;

import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Stage;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.program.internal.rules.Rule;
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

  NamedObjective objective(String name, Direction sense, Formula formula) {
    NamedObjective objective = new NamedObjective(name, sense, formula);
    program.objectives().put(name, objective);
    return objective;
  }

  Program optimize(String name, Direction sense, Formula formula) {
    program.stages().add(new Stage(objective(name, sense, formula), 1));
    return program;
  }

  private static Names names(String name) {
    String[] parts = name.split("[\\[\\],]");
    return member -> Label.of(parts[0], List.of(parts).subList(1, parts.length));
  }
}
