package io.solveq.language.internal.values;

/** The numbers from {@code first} on in even steps, which are never listed unless they must be. */
public record RangeSet(double first, double step, double size, Symbols symbols)
    implements TupleSet {
  public static RangeSet of(double first, double last, double step, Symbols symbols) {
    return new RangeSet(first, step, Math.max(0, Math.floor((last - first) / step) + 1), symbols);
  }

  @Override
  public int dimension() {
    return 1;
  }

  @Override
  public void copy(long position, int[] into, int from) {
    into[from] = symbols.of(first + position * step);
  }

  @Override
  public long positionOf(int[] tuple, int from) {
    double number = symbols.number(tuple[from]);
    double position = Math.rint((number - first) / step);
    return position >= 0 && position < size && first + position * step == number
        ? (long) position
        : -1;
  }

  @Override
  public ListedSet listed() {
    return ListedSet.copyOf(this);
  }
}
