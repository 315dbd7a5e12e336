package io.solveq.modeling;

import io.solveq.modeling.internal.spi.KitRuntime;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** A condition on variables. It holds once it is given to a {@link Formulation}. */
public interface Constraint {
  /** Makes a linear constraint hold only when a binary variable is 1. */
  Constraint onlyIf(Var condition);

  /** Makes a linear constraint hold only when a binary variable is 0. */
  Constraint unless(Var condition);

  /** Leaves a key of a family without a constraint. */
  static Constraint none() {
    return KitRuntime.get().none();
  }

  /** No two terms have the same value. Each must be linear, and a whole number. */
  static Constraint allDifferent(Collection<? extends Expr> terms) {
    return KitRuntime.get().allDifferent(terms);
  }

  /** At most one of the variables is not zero. */
  static Constraint sos1(List<Var> variables) {
    return KitRuntime.get().sos(1, variables);
  }

  /** At most two of the variables are not zero, and they are neighbours in the list. */
  static Constraint sos2(List<Var> variables) {
    return KitRuntime.get().sos(2, variables);
  }

  /** The chosen arcs form one tour of all nodes, less those whose arc to themselves is chosen. */
  static <N, K> Constraint circuit(
      Collection<N> nodes, Variables<K> arcs, Function<K, N> from, Function<K, N> to) {
    return KitRuntime.get().circuit(nodes, arcs, from, to);
  }

  /**
   * The chosen arcs form any number of tours through the depot, and each other node is on exactly
   * one, unless its arc to itself is chosen. The depot need not be among the nodes.
   */
  static <N, K> Constraint routes(
      N depot, Collection<N> nodes, Variables<K> arcs, Function<K, N> from, Function<K, N> to) {
    return KitRuntime.get().routes(depot, nodes, arcs, from, to);
  }

  /** The target equals the choice at the index, which counts from 0. All are linear, and whole. */
  static Constraint element(Expr index, List<? extends Expr> choices, Expr target) {
    return KitRuntime.get().element(index, choices, target);
  }

  /** The terms take the values of one of the rows. Each must be linear, and a whole number. */
  static Constraint allowed(
      List<? extends Expr> terms, Collection<? extends List<? extends Number>> rows) {
    return KitRuntime.get().allowed(terms, rows);
  }

  /** At least one binary variable of the first kind is 1, or one of the second is 0. */
  static Constraint anyOf(Collection<Var> isOne, Collection<Var> isZero) {
    return KitRuntime.get().anyOf(isOne, isZero);
  }

  /** No two intervals share any time. One may start just as another ends. */
  static Constraint noOverlap(Collection<Interval> intervals) {
    return KitRuntime.get().noOverlap(intervals);
  }

  /** At every time, the demands of the tasks under way fit the capacity. */
  static <T> Constraint cumulative(
      Collection<T> tasks, Function<T, Interval> when, Function<T, Expr> demand, Expr capacity) {
    return KitRuntime.get()
        .cumulative(
            tasks.stream().map(when).toList(), tasks.stream().map(demand).toList(), capacity);
  }
}
