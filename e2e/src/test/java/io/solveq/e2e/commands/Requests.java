package io.solveq.e2e.commands;

import io.solveq.common.JobRequest;
import io.solveq.modeling.internal.catalog.Catalog;
import io.solveq.modeling.internal.catalog.CatalogModel;
import io.solveq.modeling.internal.input.Documents;
import java.time.Duration;
import java.util.List;

/** What the tests of commands ask for. */
final class Requests {
  /** The best load is the first two items, worth 9. */
  static final String ITEMS = "{\"weights\": [1, 2, 3], \"values\": [4, 5, 6], \"capacity\": 3}";

  static final String KNAPSACK = "{\"model\": \"knapsack\", \"instance\": " + ITEMS + "}";

  static final String INFEASIBLE_LP = "min\n x\nst\n low: x >= 2\n high: x <= 1\nend\n";

  private Requests() {}

  /** Has a solution at once, and is far from proven when a test stops it. */
  static JobRequest endless() {
    CatalogModel jobshop = Catalog.load(List.of()).find("jobshop").orElseThrow();
    return JobRequest.builder("jobshop")
        .instance(Documents.read(jobshop.generate(1, 20)))
        .timeLimit(Duration.ofMinutes(3))
        .threads(1)
        .build();
  }
}
