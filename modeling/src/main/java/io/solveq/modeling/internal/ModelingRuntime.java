package io.solveq.modeling.internal;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Expr;
import io.solveq.modeling.Fragment;
import io.solveq.modeling.Interval;
import io.solveq.modeling.Point;
import io.solveq.modeling.Table;
import io.solveq.modeling.Var;
import io.solveq.modeling.Variables;
import io.solveq.modeling.internal.binding.RecordJson;
import io.solveq.modeling.internal.expressions.Expressions;
import io.solveq.modeling.internal.expressions.GlobalConstraints;
import io.solveq.modeling.internal.fragments.Activation;
import io.solveq.modeling.internal.fragments.BinaryProduct;
import io.solveq.modeling.internal.fragments.Extreme;
import io.solveq.modeling.internal.fragments.FragmentResults;
import io.solveq.modeling.internal.fragments.IntegerDivision;
import io.solveq.modeling.internal.fragments.Piecewise;
import io.solveq.modeling.internal.rendering.JsonTables;
import io.solveq.modeling.internal.rendering.TableText;
import io.solveq.modeling.internal.spi.KitRuntime;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** Implements the kit's static and default methods. */
public final class ModelingRuntime implements KitRuntime {
  @Override
  public Expr constant(double value) {
    return Expressions.constant(value);
  }

  @Override
  public Expr sum(Collection<? extends Expr> terms) {
    return Expressions.sum(terms);
  }

  @Override
  public Constraint none() {
    return GlobalConstraints.NONE;
  }

  @Override
  public Constraint allDifferent(Collection<? extends Expr> terms) {
    return GlobalConstraints.allDifferent(terms);
  }

  @Override
  public Constraint sos(int type, List<Var> variables) {
    return GlobalConstraints.sos(type, variables);
  }

  @Override
  public <N, K> Constraint circuit(
      Collection<N> nodes, Variables<K> arcs, Function<K, N> from, Function<K, N> to) {
    return GlobalConstraints.circuit(nodes, arcs, from, to);
  }

  @Override
  public <N, K> Constraint routes(
      N depot, Collection<N> nodes, Variables<K> arcs, Function<K, N> from, Function<K, N> to) {
    return GlobalConstraints.routes(depot, nodes, arcs, from, to);
  }

  @Override
  public Constraint element(Expr index, List<? extends Expr> choices, Expr target) {
    return GlobalConstraints.element(index, choices, target);
  }

  @Override
  public Constraint allowed(
      List<? extends Expr> terms, Collection<? extends List<? extends Number>> rows) {
    return GlobalConstraints.allowed(terms, rows);
  }

  @Override
  public Constraint anyOf(Collection<Var> isOne, Collection<Var> isZero) {
    return GlobalConstraints.anyOf(isOne, isZero);
  }

  @Override
  public Constraint noOverlap(Collection<Interval> intervals) {
    return GlobalConstraints.noOverlap(intervals);
  }

  @Override
  public Constraint cumulative(List<Interval> intervals, List<Expr> demands, Expr capacity) {
    return GlobalConstraints.cumulative(intervals, demands, capacity);
  }

  @Override
  public Fragment derived(Expr definition) {
    return f -> FragmentResults.like(f, List.of(definition)).definedAs(definition);
  }

  @Override
  public Fragment magnitude(Expr value, Fragment.Fit fit) {
    return Extreme.magnitude(value, fit);
  }

  @Override
  public Fragment max(List<? extends Expr> terms, Fragment.Fit fit) {
    return Extreme.max(terms, fit);
  }

  @Override
  public Fragment min(List<? extends Expr> terms, Fragment.Fit fit) {
    return Extreme.min(terms, fit);
  }

  @Override
  public Fragment activation(Expr amount, double floor) {
    return new Activation(amount, floor);
  }

  @Override
  public Fragment product(Var binary, Expr amount) {
    return new BinaryProduct(binary, amount);
  }

  @Override
  public Fragment piecewise(Expr x, List<Point> points, Fragment.Fit fit) {
    return new Piecewise(x, points, fit);
  }

  @Override
  public Fragment quotient(Expr numerator, Expr denominator) {
    return new IntegerDivision(numerator, denominator)::quotient;
  }

  @Override
  public Fragment remainder(Expr numerator, Expr denominator) {
    return new IntegerDivision(numerator, denominator)::remainder;
  }

  @Override
  public Table table(String name, List<? extends Record> records) {
    return JsonTables.table(name, RecordJson.tree(records));
  }

  @Override
  public List<Table> tables(Object solution) {
    return JsonTables.of(RecordJson.tree(solution));
  }

  @Override
  public String text(Table table) {
    return TableText.of(table.header(), table.rows());
  }

  @Override
  public String text(List<Table> tables) {
    return JsonTables.text(tables);
  }
}
