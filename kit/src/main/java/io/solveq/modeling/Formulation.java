package io.solveq.modeling;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Where a model writes its mathematics. A family has one member for each of its keys: strings,
 * numbers, enums, dates, or records of these (see {@link Key}). No two families share a name.
 */
public interface Formulation {
  /** A variable that is 0 or 1. */
  Var binary(String name);

  /** From 0 upward, until bounded otherwise. */
  Var integer(String name);

  /** From 0 upward, until bounded otherwise. */
  Var continuous(String name);

  /** A variable for each key, which is 0 or 1. */
  <K> Variables<K> binary(String name, Collection<K> keys);

  /** A whole number for each key, from 0 upward until bounded otherwise. */
  <K> Variables<K> integer(String name, Collection<K> keys);

  /** A variable for each key, from 0 upward until bounded otherwise. */
  <K> Variables<K> continuous(String name, Collection<K> keys);

  /** Adds a fragment. Its result takes the name, and its helpers are named {@code name.*}. */
  Var add(String name, Fragment fragment);

  /** Adds a fragment for each key. */
  <K> Variables<K> each(String name, Collection<K> keys, Function<K, Fragment> fragment);

  /** As {@link #each}, but a member comes into being only when it is first used. */
  <K> Variables<K> lazily(String name, Collection<K> keys, Function<K, Fragment> fragment);

  /** Adds one constraint, under a name that users can omit or relax it by. */
  Constraints constraint(String name, Constraint constraint);

  /** Adds a constraint for each key. A rule may give {@link Constraint#none()} for some. */
  <K> Constraints constraints(String name, Collection<K> keys, Function<K, Constraint> rule);

  /**
   * Adds constraints that are too many to list. {@code broken} gets a candidate that meets all
   * other constraints, and returns some that it breaks, or none to pass it. Each must hold for
   * every true solution.
   */
  Constraints lazyConstraints(String name, Function<Values, Collection<Constraint>> broken);

  /**
   * Adds a rule that no constraints spell out. {@code faults} says what is wrong with a candidate,
   * or nothing to pass it. Only {@link #solveWith} can solve such a formulation, and it takes no
   * changes.
   */
  Constraints check(String name, Function<Values, List<String>> faults);

  /** Names an expression, so that every solution reports its value, and returns it. */
  Expr expression(String name, Expr expression);

  /** Gives an objective its formula. Every solution reports it, whether optimized or not. */
  void define(Objective objective, Expr formula);

  /** Optimizes a defined objective, in place of any that were chosen before. */
  Stages optimize(Objective objective);

  /** Defines and optimizes at once. */
  default Stages optimize(Objective objective, Expr formula) {
    define(objective, formula);
    return optimize(objective);
  }

  /** Drops a family of constraints, or a family of variables that nothing uses. */
  void switchOff(String family);

  /** Suggests a value to start from. If all decisions have one, helpers' values follow. */
  void hint(Var variable, double value);

  /** Solves with the model's own method, unless the job names a solver. */
  void solveWith(String name, Consumer<Search> method);

  /**
   * Runs the model's own method beside the solvers, unless the job names one. They share solutions.
   */
  void solveBeside(String name, Consumer<Search> method);

  /** Builds every enabled {@link Part} in the model's package and below. */
  <I> Parts assemble(I instance);

  /** Writes a line to the job's build log. */
  void log(String line);

  /** A family of constraints, to be described. */
  interface Constraints {
    /** Says what the family means, for the model's specification. */
    Constraints describedAs(String description);

    /** Names the dimensions, which otherwise come from the key's type. */
    Constraints over(String... dimensions);

    /**
     * Says that the family follows from the others. A job that omits or relaxes any goes without
     * it.
     */
    Constraints implied();
  }

  /** Objectives in order. Each stage starts from the last one's solution. */
  interface Stages {
    /** Lets later stages worsen the latest by {@code (1 - share)} of its size. The default is 1. */
    Stages keeping(double share);

    /** Adds a stage that optimizes another defined objective. */
    Stages then(Objective next);
  }
}
