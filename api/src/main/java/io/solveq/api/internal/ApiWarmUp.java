package io.solveq.api.internal;

import io.solveq.catalog.internal.Catalog;
import io.solveq.common.internal.Json;
import io.solveq.intake.internal.RequestReader;
import jakarta.inject.Singleton;
import java.util.List;

/** Loads the validation code at start, so that the first submission does not wait for it. */
@Singleton
final class ApiWarmUp {
  private final Catalog catalog;

  ApiWarmUp(Catalog catalog) {
    this.catalog = catalog;
  }

  void run() {
    catalog
        .find("knapsack")
        .ifPresent(
            model ->
                new RequestReader(catalog)
                    .read(
                        Json.MAPPER.createObjectNode().put("model", model.name()),
                        List.of(model.example())));
  }
}
