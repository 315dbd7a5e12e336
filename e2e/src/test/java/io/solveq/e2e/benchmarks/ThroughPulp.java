package io.solveq.e2e.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.e2e.python.VirtualEnvironment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** PuLP's {@code solve} of a million nonzeros, through the service and by PuLP's own call. */
final class ThroughPulp {
  private ThroughPulp() {}

  static void measure(BenchmarkStack service, ResultTable results) throws Exception {
    VirtualEnvironment python = VirtualEnvironment.withTools();
    Map<String, String> environment =
        Map.of("SOLVEQ_URL", service.uri().toString(), "PYTHONWARNINGS", "ignore");
    for (String solver : List.of("cbc", "highs")) {
      List<Double> objectives = new ArrayList<>();
      Function<String, Measurements.Measurement> timed =
          way ->
              () -> {
                String[] printed =
                    python
                        .run(environment, "tests/benchmark_pulp.py", way, solver)
                        .strip()
                        .split(" ");
                objectives.add(Double.parseDouble(printed[1]));
                return Double.parseDouble(printed[0]);
              };
      timed.apply("solveq").take();
      Measurements.Pairs pairs =
          Measurements.Pairs.of(5, timed.apply("solveq"), timed.apply("own"));
      assertThat(objectives).allMatch(each -> Math.abs(each / objectives.get(0) - 1) < 1e-6);
      results.ratio(
          "A PuLP model of a million nonzeros, on `" + solver + "`",
          "PuLP's own call",
          pairs,
          "s",
          ResultTable.Target.atMost(1.2));
    }
  }
}
