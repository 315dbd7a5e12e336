package io.solveq.solvers.internal.ipm;

import io.solveq.solvers.internal.backend.Run.Care;

/**
 * What a second try does differently. {@code startMargin} is how far inside the bounds it starts,
 * and {@code stepShare} how much of the way to the nearest bound a step may go.
 */
record IpmSettings(
    boolean equilibrate, boolean alwaysPrecise, double startMargin, double stepShare) {
  static IpmSettings of(Care care) {
    return switch (care) {
      case NORMAL -> new IpmSettings(true, false, 1, 0.995);
      case TIGHT -> new IpmSettings(true, true, 1e3, 0.95);
      case PLAIN -> new IpmSettings(false, true, 100, 0.9);
    };
  }
}
