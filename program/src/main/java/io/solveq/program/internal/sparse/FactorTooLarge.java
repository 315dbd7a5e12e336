package io.solveq.program.internal.sparse;

/** A matrix fills in so much that its factor would not fit in the heap. */
public final class FactorTooLarge extends RuntimeException {
  private static final long serialVersionUID = 1;

  FactorTooLarge(long availableBytes) {
    super(
        "the factor of its matrix needs more than the %d MB of memory that are left for it"
            .formatted(availableBytes >> 20),
        null,
        false,
        false);
  }
}
