package io.solveq.modeling;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/**
 * What a model's own solve method works with, on the thread that calls it. It is called for each
 * stage.
 */
public interface Search {
  /** Seeded by the job's {@code seed}. */
  RandomGenerator random();

  /** True once the job is canceled or out of time; the method should then return. */
  boolean stopped();

  /**
   * Offers a solution, which is checked like any other. A variable left out takes its computed
   * value, if it has one, or else its bound nearest to zero.
   */
  void offer(Map<Var, ? extends Number> values);

  /** Until the job's time limit, which later stages share. */
  double secondsLeft();

  /** How many threads the method may keep busy now. It changes as cores are lent and taken back. */
  int threads();

  /** Whether this stage optimizes the objective. A job's changes may have chosen another. */
  boolean optimizes(Objective objective);

  /** The worst value that an earlier stage leaves the objective, if one has optimized it. */
  OptionalDouble limitOn(Objective objective);

  /** The best checked solution so far, whoever found it. */
  Optional<Values> best();

  /**
   * What the stage was given to start from, by a hint, a parent job or an earlier attempt. It may
   * break constraints, as when the data have changed.
   */
  Optional<Values> start();

  /**
   * Claims that no solution is better than this. It counts only in a stage that optimizes the
   * objective, in a job without changes, and until a checked solution beats it.
   */
  void bound(Objective objective, double bound);

  /** An empty formulation of the method's own, for {@link #solve}. */
  Formulation newFormulation();

  /**
   * Solves a formulation from {@link #newFormulation} for its one objective. It cannot change
   * afterwards.
   */
  Result solve(Formulation own, double seconds);

  /** Solves the stage with some variables fixed, and offers what it finds. */
  Result solveFixing(Map<Var, ? extends Number> fixed, double seconds);

  /** Writes a line to the job's log. */
  void log(String line);

  /** Puts a warning on the job. */
  void warn(String detail);

  /** What a solver made of a formulation. Its values are checked, and the rest is its word. */
  interface Result {
    /** Whether the solver ran to its end, and found no better solution than {@link #values}. */
    boolean isOptimal();

    /** Whether the solver found it infeasible or unbounded. */
    boolean hasNoOptimum();

    /** Empty if there is no solution, or none was found in time. */
    Optional<Values> values();

    /**
     * The objective's change per unit of a constraint's right-hand side, in an optimal linear
     * program.
     */
    double dual(Formulation.Constraints family, Object key);

    /** The same, for a single constraint. */
    double dual(Formulation.Constraints single);
  }
}
