package io.solveq.modeling;

import java.util.Map;
import java.util.random.RandomGenerator;

/** What a model's own solve method works with. */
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
}
