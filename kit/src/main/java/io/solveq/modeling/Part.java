package io.solveq.modeling;

import java.util.List;

/**
 * One variable, constraint or objective of a large model, in a file of its own. {@link
 * Formulation#assemble} finds it and builds it after the parts that it uses.
 *
 * @param <T> what it gives to those that use it, such as its variables
 */
public interface Part<I, T> {
  /** Whether this instance needs the part. By default it does. */
  default boolean enabled(I instance) {
    return true;
  }

  /** The parts that must be built before this one. By default there are none. */
  default List<Class<? extends Part<I, ?>>> uses() {
    return List.of();
  }

  /** {@code parts} holds those that {@link #uses} names. */
  T build(Formulation f, I instance, Parts parts);
}
