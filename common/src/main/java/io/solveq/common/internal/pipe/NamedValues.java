package io.solveq.common.internal.pipe;

import java.util.List;
import java.util.Map;

/** Numbers by name, so that they outlive a formulation's order. A name that is absent is 0. */
public record NamedValues(List<String> names, double[] values) {
  public static final NamedValues NONE = new NamedValues(List.of(), new double[0]);

  public static NamedValues of(Map<String, Double> values) {
    return new NamedValues(
        List.copyOf(values.keySet()),
        values.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
