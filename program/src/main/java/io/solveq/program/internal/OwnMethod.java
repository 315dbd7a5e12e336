package io.solveq.program.internal;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * A model's own way to solve. It offers values for all columns until it is done or is told to stop.
 */
public interface OwnMethod {
  String name();

  void search(long seed, BooleanSupplier stopped, Consumer<double[]> offer);
}
