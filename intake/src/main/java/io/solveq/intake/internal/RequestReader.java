package io.solveq.intake.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.Change;
import io.solveq.common.ModelInfo;
import io.solveq.common.Options;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.OpenedFiles;
import io.solveq.modeling.internal.binding.RecordBinder;
import io.solveq.program.internal.text.Suggestions;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a request and its files against a catalog of models, and builds nothing. */
public final class RequestReader {

  private static final List<String> FIELDS =
      Stream.concat(
              Stream.of(
                  "model",
                  "variant",
                  "parameters",
                  "instance",
                  "encoding",
                  "options",
                  "changes",
                  "hint"),
              MetadataRules.FIELDS.stream())
          .toList();

  private final Catalog catalog;

  private final Path folder;

  public RequestReader(Catalog catalog) {
    this(catalog, OpenedFiles.TEMPORARY);
  }

  /** Large archives are unpacked into {@code folder}, for as long as they are read. */
  public RequestReader(Catalog catalog, Path folder) {
    this.catalog = catalog;
    this.folder = folder;
  }

  record Choice(
      @Nullable String model, @Nullable String variant, @Nullable ObjectNode parameters) {}

  record Changes(@Nullable List<Change> changes) {}

  record Hint(@Nullable Map<String, Double> hint) {}

  /**
   * Validates a request and its instance, which is in it or in {@code uploads}.
   *
   * @throws BadInput with every fault
   */
  public ValidRequest read(JsonNode json, List<InputFile> uploads) {
    if (!(json instanceof ObjectNode given)) {
      throw BadInput.invalid(
          "",
          "must be an object such as {\"model\": \"knapsack\", \"instance\": {...}}, but is "
              + RequestFaults.quote(json));
    }
    try (Submission submission = open(given, uploads)) {
      return read(submission.request(), model -> submission.instance(submission.request(), model));
    }
  }

  public Submission open(ObjectNode request, List<InputFile> uploads) {
    return Submission.open(request, uploads, catalog, folder);
  }

  /**
   * Validates a request apart from its instance, which several requests may share.
   *
   * @param instances gives the instance for the request's model, or throws its faults
   * @throws BadInput with the faults of both
   */
  public ValidRequest read(
      ObjectNode request, Function<@Nullable CatalogModel, ValidInstance> instances) {
    RequestFaults findings = new RequestFaults();
    request
        .fieldNames()
        .forEachRemaining(
            field -> {
              if (!FIELDS.contains(field)) {
                findings.add(RequestFaults.step(field), unknown("field", field, FIELDS));
              }
            });
    findings.of(() -> part(request, Choice.class, "model", "variant", "parameters"));
    CatalogModel model = model(request.path("model"), findings);
    String variant = model == null ? null : variant(model, request.path("variant"), findings);
    ObjectNode asked =
        request.get("parameters") instanceof ObjectNode object ? object : request.objectNode();
    ObjectNode parameters =
        model == null || variant == null
            ? null
            : findings.of(() -> model.parameters(variant, asked));
    ValidInstance instance = findings.of(() -> instances.apply(model));
    Options options =
        OptionRules.read(
            request.hasNonNull("options") ? request.path("options") : request.objectNode(),
            findings);
    Changes changes = findings.of(() -> part(request, Changes.class, "changes"));
    ValidRequest.Metadata metadata = MetadataRules.read(request, findings);
    Hint hint = findings.of(() -> part(request, Hint.class, "hint"));
    findings.throwIfAny();
    Map<String, Double> inlineHint = requireNonNull(hint).hint();
    return new ValidRequest(
        requireNonNull(model),
        requireNonNull(variant),
        requireNonNull(parameters),
        requireNonNull(options),
        requireNonNullElse(requireNonNull(changes).changes(), List.of()),
        requireNonNull(metadata),
        inlineHint == null ? requireNonNull(instance).hint() : NamedValues.of(inlineHint),
        requireNonNull(instance));
  }

  /** A message for a name that is not among the valid ones. */
  public static String unknown(String what, String given, Collection<String> valid) {
    return "there is no "
        + what
        + " "
        + RequestFaults.quote(given)
        + "."
        + Suggestions.nearest(given, valid)
            .map(near -> " Did you mean \"" + near + "\"?")
            .orElse("")
        + " Valid ones: "
        + String.join(", ", valid);
  }

  private @Nullable CatalogModel model(JsonNode name, RequestFaults findings) {
    Optional<CatalogModel> model = catalog.find(name.asText());
    if (model.isEmpty()) {
      List<String> names = catalog.models().stream().map(CatalogModel::name).toList();
      if (name.isTextual()) {
        findings.add("/model", unknown("model", name.asText(), names));
      } else if (name.isMissingNode() || name.isNull()) {
        findings.add("/model", "is required. Name one of: " + String.join(", ", names));
      }
    }
    return model.orElse(null);
  }

  private static @Nullable String variant(
      CatalogModel model, JsonNode name, RequestFaults findings) {
    List<String> names = model.variants().stream().map(ModelInfo.Variant::name).toList();
    String variant = name.isTextual() ? name.asText() : names.get(0);
    if (!names.contains(variant)) {
      findings.add("/variant", unknown("variant", variant, names));
      return null;
    }
    return variant;
  }

  static <T> T part(ObjectNode request, Class<T> type, String... fields) {
    ObjectNode own = request.objectNode();
    Stream.of(fields).filter(request::has).forEach(field -> own.set(field, request.get(field)));
    return RecordBinder.bind(own, type, "");
  }
}
