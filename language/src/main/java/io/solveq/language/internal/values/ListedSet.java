package io.solveq.language.internal.values;

import com.carrotsearch.hppc.BitMixer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** Tuples in one flat array, in the order in which they were added, with a hash table over them. */
public final class ListedSet implements TupleSet {
  private final int dimension;
  private final Map<Integer, Slices> slices = new HashMap<>(0);
  private int[] symbols;

  /** Each slot has a position plus 1, or 0. */
  private int[] slots = new int[8];

  private int size;

  public ListedSet(int dimension) {
    this.dimension = dimension;
    symbols = new int[4 * dimension];
  }

  public static ListedSet copyOf(TupleSet set) {
    ListedSet copy = new ListedSet(set.dimension());
    copy.addIf(set, tuple -> true);
    return copy;
  }

  public void addIf(TupleSet others, Predicate<int[]> wanted) {
    int[] tuple = new int[dimension];
    for (long position = 0; position < others.size(); position++) {
      others.copy(position, tuple, 0);
      if (wanted.test(tuple)) {
        add(tuple, 0);
      }
    }
  }

  /** Returns its position, which is the former {@link #count} if it is new. */
  public int add(int[] tuple, int from) {
    int slot = slotOf(tuple, from);
    if (slots[slot] > 0) {
      return slots[slot] - 1;
    }
    if ((size + 1L) * dimension > symbols.length) {
      symbols = Arrays.copyOf(symbols, (int) Math.min(Integer.MAX_VALUE, 2L * symbols.length));
    }
    System.arraycopy(tuple, from, symbols, size * dimension, dimension);
    slots[slot] = ++size;
    if (2 * size > slots.length) {
      slots = new int[4 * slots.length];
      for (int position = 0; position < size; position++) {
        int free = firstSlot(symbols, position * dimension);
        while (slots[free] != 0) {
          free = (free + 1) & (slots.length - 1);
        }
        slots[free] = position + 1;
      }
    }
    slices.clear();
    return size - 1;
  }

  private int firstSlot(int[] tuple, int from) {
    int hash = 0;
    for (int i = 0; i < dimension; i++) {
      hash = BitMixer.mixPhi(hash + tuple[from + i]);
    }
    return hash & (slots.length - 1);
  }

  private int slotOf(int[] tuple, int from) {
    int slot = firstSlot(tuple, from);
    while (slots[slot] != 0 && !isAt(slots[slot] - 1, tuple, from)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean isAt(int position, int[] tuple, int from) {
    for (int i = 0; i < dimension; i++) {
      if (symbols[position * dimension + i] != tuple[from + i]) {
        return false;
      }
    }
    return true;
  }

  /** Its position, or -1. */
  public int find(int[] tuple, int from) {
    return slots[slotOf(tuple, from)] - 1;
  }

  public int count() {
    return size;
  }

  public int symbol(int position, int component) {
    return symbols[position * dimension + component];
  }

  public int[] tuple(int position) {
    return Arrays.copyOfRange(symbols, position * dimension, (position + 1) * dimension);
  }

  /** Its members grouped by the components whose bits are set in {@code mask}. */
  public Slices by(int mask) {
    return slices.computeIfAbsent(mask, components -> new Slices(this, components));
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public double size() {
    return size;
  }

  @Override
  public void copy(long position, int[] into, int from) {
    for (int i = 0; i < dimension; i++) {
      into[from + i] = symbols[(int) position * dimension + i];
    }
  }

  @Override
  public long positionOf(int[] tuple, int from) {
    return find(tuple, from);
  }

  @Override
  public ListedSet listed() {
    return this;
  }
}
