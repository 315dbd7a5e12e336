package io.solveq.e2e.files;

import static io.solveq.e2e.files.Solves.http;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.catalog.internal.authored.KitModel;
import io.solveq.common.Job;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.Reply;
import io.solveq.e2e.support.TestStack;
import io.solveq.formats.internal.Reference;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SavedExamplesTest {
  static List<String> models() {
    return Catalog.bundled().models().stream()
        .filter(model -> model.getClass().equals(KitModel.class))
        .map(CatalogModel::name)
        .filter(
            name ->
                TestStack.CHECKOUT
                    .resolve("models/src/main/java/io/solveq/models/" + name)
                    .toFile()
                    .exists())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("models")
  void anExampleGivesItsObjectiveHoweverItIsSaved(String model) throws IOException {
    double optimum = Solves.example(model).objective();
    JsonNode schema = http().get("/v1/models/" + model + "/schema").expect(200).json();
    JsonNode instance = Solves.exampleInstance(model);
    byte[] workbook =
        http().get("/v1/models/" + model + "/example?format=xlsx").expect(200).bytes();
    Job fromWorkbook =
        http().solve(Solves.request(model), new Http.Upload("filled.xlsx", workbook));
    Solves.assertOptimum(fromWorkbook, optimum);
    assertThat(fromWorkbook.warnings()).isEqualTo(Solves.example(model).warnings());

    List<UUID> jobs = new ArrayList<>();
    for (Saving saving : Saving.values()) {
      Reply reply =
          http()
              .upload(
                  "/v1/jobs",
                  Solves.request(model).put("name", saving.name()),
                  saving.save(schema, instance));
      if (reply.status() == 422 && saving.groupsThousands()) {
        assertThat(reply.json().get("errors").findValuesAsText("detail"))
            .isNotEmpty()
            .allMatch(detail -> detail.contains("Remove the thousands separator"));
      } else {
        assertThat(reply.status()).as("%s: %s", saving, reply).isEqualTo(202);
        jobs.add(reply.as(Job.class).id());
      }
    }
    jobs.forEach(id -> Solves.assertOptimum(http().awaitEnd(id), optimum));
  }

  @Test
  void theHikingTablesAsTheirAuthorSavedThemGiveThePublishedLength() {
    Job job =
        http()
            .solve(
                Solves.request("hiking"),
                Http.Upload.of(Reference.file("hiking/location_info.csv")),
                Http.Upload.of(Reference.file("hiking/route_info.csv")));
    Solves.assertOptimum(job, 6.5);
    assertThat(job.warnings())
        .anyMatch(warning -> warning.contains("\"elevation_change_feet_per_mile\" is ignored"));
  }

  @Test
  void aValueThatTheModelRefusesIsFoundInItsFileRowAndColumn() {
    Reply reply =
        http()
            .upload(
                "/v1/jobs",
                Solves.request("knapsack"),
                Http.Upload.of("items.csv", "Value;Weight\n4;1\n5;-2\n"),
                Http.Upload.of("settings.csv", "capacity;3\n"));
    JsonNode fault = reply.expect(422).json().get("errors").get(0);
    assertThat(Stream.of("file", "line", "column").map(field -> fault.path(field).asText()))
        .containsExactly("items.csv", "3", "2");
  }
}
