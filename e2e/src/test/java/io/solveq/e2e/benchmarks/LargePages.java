package io.solveq.e2e.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.Job;
import io.solveq.common.Termination;
import io.solveq.e2e.benchmarks.Measurements.Pairs;
import io.solveq.e2e.benchmarks.ResultTable.Target;
import io.solveq.e2e.support.Http;
import java.util.List;
import java.util.Random;
import java.util.UUID;

/** Pages of a job's variables and constraints, at two sizes of the job. */
record LargePages(BenchmarkStack service, UUID job, int size) {
  private static final int PAGE = 100;
  private static final Random PLACES = new Random(1);

  static void measure(BenchmarkStack service, ResultTable results) throws Exception {
    LargePages large = solved(service, 1_000_000);
    LargePages small = solved(service, 10_000);
    for (String members : List.of("variables", "constraints")) {
      small.millis(members);
      results.figure(
          "The first page of a million " + members, large.millis(members), "ms", Target.NONE);
      results.ratio(
          "A later page of a million " + members,
          "of 10,000",
          Pairs.of(200, () -> large.millis(members), () -> small.millis(members)),
          "ms",
          Target.atMost(3));
    }
  }

  /** Every value and every dual of its optimum is 1. */
  private static LargePages solved(BenchmarkStack service, int size) {
    StringBuilder objective = new StringBuilder("Maximize\n total:");
    StringBuilder rows = new StringBuilder("Subject To\n");
    for (int i = 0; i < size; i++) {
      objective.append(" + 2 x").append(i).append('\n');
      rows.append(" c").append(i).append(": 2 x").append(i).append(" <= 2\n");
    }
    Job job =
        new Http(service.uri())
            .solve(null, Http.Upload.of("large.lp", objective.append(rows) + "End\n"));
    assertThat(job.termination()).as("%s", job).isEqualTo(Termination.OPTIMAL);
    return new LargePages(service, job.id(), size);
  }

  private double millis(String members) throws Exception {
    int from = PLACES.nextInt(size - PAGE);
    long start = System.nanoTime();
    JsonNode items =
        service.call("/v1/jobs/" + job + "/" + members + "?cursor=" + from, null).get("items");
    double millis = 1e3 * Measurements.secondsSince(start);
    assertThat(items).hasSize(PAGE);
    assertThat(items.get(0).get("name").asText()).matches("[xc]" + from);
    return millis;
  }
}
