package io.solveq.language.internal.values;

import org.jspecify.annotations.Nullable;

/** Every pair of a member of one set and a member of another. Most only serve to test members. */
public final class ProductSet implements TupleSet {
  private final TupleSet left;
  private final TupleSet right;
  private @Nullable ListedSet listed;

  public ProductSet(TupleSet left, TupleSet right) {
    this.left = left;
    this.right = right;
  }

  @Override
  public int dimension() {
    return left.dimension() + right.dimension();
  }

  @Override
  public double size() {
    return left.size() == 0 || right.size() == 0 ? 0 : left.size() * right.size();
  }

  @Override
  public boolean contains(int[] tuple, int from) {
    return left.contains(tuple, from) && right.contains(tuple, from + left.dimension());
  }

  @Override
  public void copy(long position, int[] into, int from) {
    left.copy(position / (long) right.size(), into, from);
    right.copy(position % (long) right.size(), into, from + left.dimension());
  }

  @Override
  public long positionOf(int[] tuple, int from) {
    return contains(tuple, from)
        ? left.positionOf(tuple, from) * (long) right.size()
            + right.positionOf(tuple, from + left.dimension())
        : -1;
  }

  @Override
  public ListedSet listed() {
    if (listed == null) {
      listed = ListedSet.copyOf(this);
    }
    return listed;
  }
}
