package io.solveq.language.internal.values;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The positions of a set's members, grouped by some of their components. */
public final class Slices {
  private static final int[] NONE = {};

  private final int[] components;
  private final int[] key;
  private final ListedSet keys;
  private final int[][] groups;

  Slices(ListedSet set, int mask) {
    components = IntStream.range(0, set.dimension()).filter(i -> (mask >> i & 1) != 0).toArray();
    key = new int[components.length];
    keys = new ListedSet(components.length);
    int[] groupOf = new int[set.count()];
    int[] tuple = new int[set.dimension()];
    for (int position = 0; position < groupOf.length; position++) {
      set.copy(position, tuple, 0);
      groupOf[position] = keys.add(keyOf(tuple, 0), 0);
    }
    int[] sizes = new int[keys.count()];
    Arrays.stream(groupOf).forEach(group -> sizes[group]++);
    groups = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    for (int position = groupOf.length - 1; position >= 0; position--) {
      groups[groupOf[position]][--sizes[groupOf[position]]] = position;
    }
  }

  private int[] keyOf(int[] tuple, int from) {
    for (int i = 0; i < components.length; i++) {
      key[i] = tuple[from + components[i]];
    }
    return key;
  }

  /** In rising order, those that agree with a whole tuple in the components of the grouping. */
  public int[] like(int[] tuple, int from) {
    int group = keys.find(keyOf(tuple, from), 0);
    return group < 0 ? NONE : groups[group];
  }
}
