package io.solveq.solvers.internal.queries;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Recorded;
import io.solveq.program.internal.check.Checker;
import io.solveq.program.internal.check.Tolerances;
import io.solveq.solvers.internal.job.BuiltJob;
import io.solveq.solvers.internal.job.ValuesByName;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Holds a formulation that was built again against what is stored of its job. */
final class Rebuilt {
  private static final double SAME = 1e-7;

  /** Far wider than any job's own, so that only a changed constraint is found. */
  private static final Tolerances LOOSE = new Tolerances(1e-2, 1e-2);

  private Rebuilt() {}

  /** How it differs, if it does. */
  static Optional<String> difference(
      BuiltJob job, Recorded recorded, Supplier<String> fingerprint) {
    if (recorded instanceof Recorded.Objectives stored) {
      return difference(job, stored);
    }
    return recorded instanceof Recorded.Fingerprint stored
            && !stored.value().equals(fingerprint.get())
        ? Optional.of("it now gives another formulation")
        : Optional.empty();
  }

  /**
   * Tables and pictures come from the model's own reading of the values, which may have changed.
   */
  static Optional<String> difference(BuiltJob job, Command.Render render) {
    if (render.format().equals("sol") || render.solution().isNull()) {
      return Optional.empty();
    }
    double[] values = ValuesByName.place(render.values(), job.program(), 0).values();
    return keeps(job.model().solution(values), render.solution())
        ? Optional.empty()
        : Optional.of("it now makes another solution of the stored values");
  }

  /** A later release of a bundled model may add fields. */
  private static boolean keeps(JsonNode now, JsonNode stored) {
    if (stored.isObject()) {
      return stored
          .propertyStream()
          .allMatch(field -> keeps(now.path(field.getKey()), field.getValue()));
    } else if (stored.isArray()) {
      return now.size() == stored.size()
          && IntStream.range(0, stored.size()).allMatch(i -> keeps(now.path(i), stored.get(i)));
    }
    return (now.isNumber() && stored.isNumber() && isSame(now.doubleValue(), stored.doubleValue()))
        || now.asText().equals(stored.asText());
  }

  private static Optional<String> difference(BuiltJob job, Recorded.Objectives stored) {
    ValuesByName.Placed placed = ValuesByName.place(stored.values(), job.program(), 0);
    if (!placed.unknown().isEmpty()) {
      return Optional.of("it no longer has the variable " + placed.unknown().get(0));
    } else if (stored.stage() > job.stages().size()) {
      return Optional.of("it now has fewer stages");
    }
    double[] values = placed.values();
    double objective =
        job.stages().get(stored.stage() - 1).objective().measure().applyAsDouble(values);
    Map<String, Double> named = job.objectives(values);
    if (!isSame(objective, stored.objective())
        || !stored.named().entrySet().stream()
            .allMatch(
                one -> isSame(named.getOrDefault(one.getKey(), Double.NaN), one.getValue()))) {
      return Optional.of("it now gives the stored solution another objective");
    }
    // Release 0.1.0 let some solutions pass that break a constraint, and those must still open.
    return job.spec().source() == null
        ? Optional.empty()
        : Checker.check(job.program(), values, LOOSE, 1).breaches().stream()
            .findFirst()
            .map(breach -> "the stored solution breaks its " + breach.label().name());
  }

  private static boolean isSame(double now, double stored) {
    return Math.abs(now - stored) <= SAME * Math.max(1e-3, Math.abs(stored));
  }
}
