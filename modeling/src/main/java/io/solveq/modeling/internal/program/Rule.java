package io.solveq.modeling.internal.program;

import java.util.List;
import java.util.function.Function;

/** A constraint that is not a linear row. */
public sealed interface Rule {
  /** {@code lower <= body <= upper}, for a quadratic or nonlinear body. */
  record Bounded(Formula body, double lower, double upper) implements Rule {}

  /** {@code lower <= body <= upper} whenever the binary column equals {@code when}. */
  record Indicator(int column, boolean when, Linear body, double lower, double upper)
      implements Rule {}

  /** At most {@code type} (1 or 2) columns are nonzero, and adjacent. Weights ascend. */
  record Sos(int type, int[] columns, double[] weights) implements Rule {}

  record AllDifferent(List<Linear> terms) implements Rule {}

  /** The arcs whose binary column is 1 form one tour of all nodes, less those with a self-loop. */
  record Circuit(int nodes, int[] tails, int[] heads, int[] columns) implements Rule {}

  record NoOverlap(List<Span> spans) implements Rule {}

  record Cumulative(List<Span> spans, List<Linear> demands, Linear capacity) implements Rule {}

  /** Integer division, rounded toward zero. */
  record Division(Linear result, Linear numerator, Linear denominator) implements Rule {}

  /** The remainder of that division, with the numerator's sign. */
  record Remainder(Linear result, Linear numerator, Linear denominator) implements Rule {}

  /**
   * An uploaded CP-SAT model without its objective, whose variables are the program's first
   * columns. {@code broken} describes each of its constraints that values break.
   */
  record CpModel(byte[] proto, Function<double[], List<String>> broken) implements Rule {}

  /**
   * The half-open interval from {@code start}, {@code size} long. It counts only if the binary
   * column {@code presence} is 1, or if that is {@link #ALWAYS}.
   */
  record Span(Linear start, Linear size, int presence) {
    public static final int ALWAYS = -1;
  }
}
