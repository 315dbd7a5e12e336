package io.solveq.e2e.infrastructure;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.cli.stack.Ports;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import io.solveq.e2e.testmodels.climb.Climb;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The alert rules in a real Prometheus. Not part of the build. */
class AlertsTrial {
  @AutoClose private final TestStack stack = TestStack.named("alerts").start();

  @Test
  void theFirstIncidentOfAStackFires() throws IOException {
    int port = Ports.free();
    Files.writeString(
        stack.folder().resolve("prometheus.yml"),
        """
        global: {scrape_interval: 1s, evaluation_interval: 1s}
        rule_files: ['%s']
        scrape_configs:
          - {job_name: solveq, metrics_path: /q/metrics, static_configs: [{targets: ['%s', '%s']}]}
        """
            .formatted(
                TestStack.CHECKOUT.resolve("monitoring/alerts.yml"),
                stack.http().uri().getAuthority(),
                stack.worker().http().uri().getAuthority()));
    try (Neighbour prometheus =
        Neighbour.start(
            stack.folder(),
            port,
            "prometheus",
            "--config.file=prometheus.yml",
            "--storage.tsdb.path=work/prometheus",
            "--web.listen-address=" + Ports.LOOPBACK + ":" + port)) {
      Http rules = prometheus.http();
      Neighbour.patiently()
          .ignoreExceptions()
          .until(
              () ->
                  rules
                      .get("/api/v1/query?query=solveq_attempts_total")
                      .text()
                      .contains("lease_lost"));
      Neighbour.patiently()
          .until(
              () ->
                  rules
                      .get("/api/v1/query?query=solveq_failed_checks_total")
                      .text()
                      .contains("default"));
      assertThat(alerts(rules)).isEmpty();

      // Two jobs crash three times each, and six throw.
      IntStream.range(0, 2)
          .forEach(i -> stack.http().submit(Climb.request(1, 0.01, Climb.Then.CRASH)));
      IntStream.range(0, 6)
          .forEach(
              i ->
                  stack
                      .http()
                      .submit(
                          Map.of(
                              "model",
                              "unruly",
                              "instance",
                              Map.of("behaviour", "throw_in_solution"))));
      stack
          .http()
          .submit(Map.of("model", "unruly", "instance", Map.of("behaviour", "offer_too_much")));
      stack.http().submit(Climb.endless().put("pool", "unserved"));

      Neighbour.patiently()
          .untilAsserted(
              () ->
                  assertThat(alerts(rules))
                      .contains(
                          "SolveqAttemptsAreLost firing",
                          "SolveqJobsFail firing",
                          "SolveqSolutionsFailTheirCheck firing",
                          "SolveqPoolHasNoWorker pending"));
    }
  }

  private static List<String> alerts(Http prometheus) {
    return prometheus
        .get("/api/v1/alerts")
        .json()
        .at("/data/alerts")
        .valueStream()
        .map(alert -> alert.at("/labels/alertname").asText() + " " + alert.get("state").asText())
        .toList();
  }
}
