package io.solveq.cli.overview;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.cli.outcome.JsonFlag;
import io.solveq.cli.outcome.Refusal;
import io.solveq.cli.remote.Listing;
import io.solveq.cli.remote.Service;
import io.solveq.cli.terminal.Figures;
import io.solveq.cli.terminal.Screen;
import io.solveq.cli.terminal.Style;
import io.solveq.cli.terminal.TerminalTable;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import io.solveq.client.internal.Wire;
import io.solveq.common.ModelInfo;
import io.solveq.common.ModelVersion;
import io.solveq.common.internal.versions.ModelSource;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "models",
    description = "List the models, or describe one.",
    footer = {
      "%nExamples:",
      "  solveq models hiking",
      "  solveq models knapsack --example > request.json"
    })
public final class ModelsCommand implements Runnable {
  @Parameters(arity = "0..1", paramLabel = "MODEL", description = "The model to describe.")
  @Nullable String name;

  @Option(names = "--example", description = "Print a whole request for it.")
  boolean example;

  @Option(names = "--schema", description = "Print the JSON Schema of its instances.")
  boolean schema;

  @Option(names = "--versions", description = "List its versions, newest first.")
  boolean versions;

  @Mixin JsonFlag json = new JsonFlag();

  @Override
  public void run() {
    if (Stream.of(example, schema, versions).filter(set -> set).count() > (name == null ? 0 : 1)) {
      throw Refusal.badInput("name one model, with one of --example, --schema and --versions");
    }
    HttpTransport service = Service.connect();
    if (name == null) {
      JsonNode page = Listing.fetch(service, ServiceCall.get("models"), Integer.MAX_VALUE);
      json.print(page, () -> list(Listing.items(page, ModelInfo.class)));
    } else if (versions) {
      JsonNode page =
          Listing.fetch(service, ServiceCall.get("models", name, "versions"), Integer.MAX_VALUE);
      json.print(page, () -> listVersions(Listing.items(page, ModelVersion.class)));
    } else if (example || schema) {
      Screen.OUT.json(
          service.json(ServiceCall.get("models", name, example ? "example" : "schema")));
    } else {
      JsonNode model = service.json(ServiceCall.get("models", name));
      json.print(model, () -> describe(Wire.convert(model, ModelInfo.class)));
    }
  }

  private static void list(List<ModelInfo> models) {
    new TerminalTable<>(models)
        .word("MODEL", model -> Style.STRONG.of(model.name()))
        .text("DESCRIPTION", ModelInfo::description)
        .print(Screen.OUT);
  }

  private static void listVersions(List<ModelVersion> all) {
    new TerminalTable<>(all)
        .text("VERSION", ModelVersion::version)
        .word(
            "DIGEST", one -> one.digest() == null ? "bundled" : ModelSource.shortened(one.digest()))
        .word("STATE", one -> one.current() ? Style.GOOD.of("current") : "")
        .number("PUBLISHED", one -> one.publishedAt() == null ? "" : Figures.ago(one.publishedAt()))
        .extras(true)
        .text("FILES", one -> String.join(", ", one.files()))
        .print(Screen.OUT);
  }

  private static void describe(ModelInfo model) {
    String build = model.digest() == null ? "" : " (" + ModelSource.shortened(model.digest()) + ")";
    Screen.OUT.line(
        Style.STRONG.of(model.name()),
        Style.FAINT.of(
            "  version " + model.version() + build + (model.retired() ? ", retired" : "")));
    Screen.OUT.block(model.description());
    Screen.OUT.line();
    Screen.OUT.line(Style.FAINT.of("Variants (the first is the default)"));
    for (ModelInfo.Variant variant : model.variants()) {
      Screen.OUT.line("  ", Style.STRONG.of(variant.name()), "  ", variant.description());
      for (Map.Entry<String, JsonNode> parameter :
          variant.parameters().path("properties").properties()) {
        JsonNode fallback = parameter.getValue().path("default");
        String value = fallback.isMissingNode() ? "…" : fallback.toString();
        String description = parameter.getValue().path("description").asText();
        Screen.OUT.line("    -p ", parameter.getKey(), "=", value, "  ", description);
      }
    }
    if (!model.objectives().isEmpty()) {
      Screen.OUT.line();
      Screen.OUT.line(Style.FAINT.of("Objectives"));
    }
    for (ModelInfo.Objective goal : model.objectives()) {
      Screen.OUT.line(
          "  ", Style.STRONG.of(goal.name()), " (", goal.sense(), ")  ", goal.description());
    }
  }
}
