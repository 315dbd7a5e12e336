package io.solveq.modeling.internal.building;

import io.solveq.modeling.Search;
import io.solveq.modeling.Var;
import io.solveq.program.internal.OwnMethod;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** A model's own solve method, as the solver process calls it. */
record OwnSearch(String name, Consumer<Search> method, Draft draft) implements OwnMethod {
  @Override
  public void search(long seed, BooleanSupplier stopped, Consumer<double[]> offer) {
    RandomGenerator random = new Random(seed);
    method.accept(
        new Search() {
          @Override
          public RandomGenerator random() {
            return random;
          }

          @Override
          public boolean stopped() {
            return stopped.getAsBoolean();
          }

          @Override
          public void offer(Map<Var, ? extends Number> values) {
            offer.accept(draft.complete(values));
          }
        });
  }
}
