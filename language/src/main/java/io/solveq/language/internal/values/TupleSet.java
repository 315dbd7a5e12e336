package io.solveq.language.internal.values;

/** An ordered set of tuples of {@link Symbols}. A tuple lies in an array from a given place on. */
public sealed interface TupleSet permits ListedSet, RangeSet, ProductSet {
  int dimension();

  /** As a double, since a set that is never listed may be vast. */
  double size();

  default boolean contains(int[] tuple, int from) {
    return positionOf(tuple, from) >= 0;
  }

  void copy(long position, int[] into, int from);

  /** The position of a member, or -1. */
  long positionOf(int[] tuple, int from);

  /** The caller has made sure that it is small enough. */
  ListedSet listed();
}
