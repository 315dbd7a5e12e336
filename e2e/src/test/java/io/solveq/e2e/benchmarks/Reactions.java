package io.solveq.e2e.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Event;
import io.solveq.e2e.benchmarks.ResultTable.Target;
import io.solveq.e2e.support.EventStream;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.testmodels.pulse.Pulse;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;

/** How soon a watcher hears of a solution, and how soon a cancel stops a solver. */
final class Reactions {
  private static final int BEATS = 300;
  private static final int CANCELS = 100;

  private Reactions() {}

  static void measure(BenchmarkStack service, ResultTable results) throws Exception {
    Http http = new Http(service.uri());
    watch(http, BEATS / 3);
    report(results, "A new solution reaching a watcher", watch(http, BEATS), 20);

    PackingProblem problem = PackingProblem.random(1, 250, 10);
    Random pauses = new Random(1);
    Measurements cancels = new Measurements();
    for (int i = 0; i < CANCELS; i++) {
      UUID job =
          service.submit(problem.request(List.of("cp-sat", "highs", "scip").get(i % 3), Map.of()));
      http.awaitJob(job, running -> running.solutionCount() > 0);
      Thread.sleep(pauses.nextInt(100));
      long start = System.nanoTime();
      service.call("/v1/jobs/" + job + "/cancel", new byte[0]);
      assertThat(service.awaitEnd(job).get("state").asText()).isEqualTo("canceled");
      cancels.add(1e3 * Measurements.secondsSince(start));
    }
    report(results, "Cancel to a stopped solver", cancels, 250);
  }

  private static Measurements watch(Http http, int beats) {
    Pulse.Plan plan = new Pulse.Plan(Pulse.nowMicros(), beats);
    UUID job = http.submit(Map.of("model", "pulse", "instance", plan)).id();
    Measurements delays = new Measurements();
    try (EventStream stream = http.events("/v1/jobs/" + job + "/events")) {
      for (var next = stream.next(); next.isPresent(); next = stream.next()) {
        long now = Pulse.nowMicros() - plan.originMicros();
        if ("solution".equals(next.get().event())) {
          delays.add((now - next.get().as(Event.class).objective()) / 1e3);
        }
      }
    }
    return delays;
  }

  private static void report(ResultTable results, String what, Measurements millis, double aim) {
    results.figure(what + ", median", millis.median(), "ms", Target.aim(aim));
    results.figure(what + ", 99th percentile", millis.percentile(99), "ms", Target.aim(aim));
  }
}
