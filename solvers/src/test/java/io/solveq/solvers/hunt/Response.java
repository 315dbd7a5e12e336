package io.solveq.solvers.hunt;

import io.solveq.common.Proof;
import io.solveq.common.Termination;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All that the product said of a model. A job without a termination has a {@code mishap}. */
record Response(
    @Nullable Termination termination,
    HuntVerdict.@Nullable Kind mishap,
    List<Solution> solutions,
    @Nullable Double bound,
    @Nullable Proof proof,
    String detail) {
  /** A variable that is absent is zero. */
  record Solution(double objective, Map<String, Double> values) {
    Map<String, BigDecimal> point(HuntModel model) {
      return model.variables().stream()
          .collect(
              Collectors.toMap(
                  HuntVariable::name, x -> new BigDecimal(values.getOrDefault(x.name(), 0.0))));
    }
  }

  @Nullable Solution best() {
    return solutions.isEmpty() ? null : solutions.get(solutions.size() - 1);
  }

  @Override
  public String toString() {
    return (termination == null ? mishap : termination)
        + (best() == null ? "" : " " + best().objective + " at " + best().values)
        + (bound == null ? "" : ", bound " + bound)
        + (proof == null ? "" : ", " + proof)
        + (detail.isBlank() ? "" : "\n" + detail);
  }
}
