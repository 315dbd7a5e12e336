package io.solveq.formats.internal.nl;

import io.solveq.program.internal.Linear;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** A logical expression, with every negation moved into its comparisons. */
sealed interface Proposition {
  Proposition TRUE = new Junction(true, List.of());
  Proposition FALSE = new Junction(false, List.of());

  /** How far values are from meeting it. */
  double miss(double[] values);

  record Within(Linear body, double lower, double upper) implements Proposition {
    @Override
    public double miss(double[] values) {
      double value = body.evaluate(values);
      return Math.max(0, Math.max(lower - value, value - upper));
    }
  }

  /** All of its parts hold, or else at least one. */
  record Junction(boolean all, List<Proposition> parts) implements Proposition {
    @Override
    public double miss(double[] values) {
      DoubleStream misses = parts.stream().mapToDouble(part -> part.miss(values));
      return all ? misses.max().orElse(0) : misses.min().orElse(Double.POSITIVE_INFINITY);
    }
  }

  /** Without parts that decide nothing. */
  static Proposition of(boolean all, List<Proposition> parts) {
    List<Proposition> flat = new ArrayList<>();
    for (Proposition part : parts) {
      if (part instanceof Junction inner && inner.all() == all) {
        flat.addAll(inner.parts());
      } else if (part instanceof Junction inner && inner.parts().isEmpty()) {
        return part;
      } else {
        flat.add(part);
      }
    }
    return flat.size() == 1 ? flat.get(0) : new Junction(all, flat);
  }
}
