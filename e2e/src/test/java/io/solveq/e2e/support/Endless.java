package io.solveq.e2e.support;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.JobRequest;
import io.solveq.common.internal.Json;
import io.solveq.formats.internal.documents.Documents;
import java.time.Duration;

/** A real job that has a solution at once, and is far from proven when a test stops it. */
public final class Endless {
  private Endless() {}

  /** With too little memory for a team, so that one solver runs in the solver process itself. */
  public static ObjectNode alone() {
    ObjectNode request = Json.MAPPER.valueToTree(job().build());
    request.withObjectProperty("options").put("memory_limit_mb", 470);
    return request;
  }

  public static JobRequest.Builder job() {
    CatalogModel jobshop = Catalog.bundled().find("jobshop").orElseThrow();
    return JobRequest.builder("jobshop")
        .instance(Documents.read(jobshop.generate(1, 20)))
        .timeLimit(Duration.ofMinutes(3))
        .threads(1);
  }
}
