package io.solveq.intake.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.Change;
import io.solveq.common.ModelInfo;
import io.solveq.common.Options;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.common.internal.versions.ModelChoice;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.OpenedFiles;
import io.solveq.modeling.Default;
import io.solveq.modeling.internal.binding.RecordBinder;
import io.solveq.modeling.internal.binding.RecordJson;
import io.solveq.program.internal.text.Suggestions;
import java.lang.reflect.RecordComponent;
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
                  "model_version",
                  "model_digest",
                  "variant",
                  "parameters",
                  "instance",
                  "encoding",
                  "options",
                  "changes",
                  "hint"),
              fieldsOf(ValidRequest.Metadata.class))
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
      @Nullable String model,
      @Nullable String modelVersion,
      @Nullable String modelDigest,
      @Nullable String variant,
      @Nullable ObjectNode parameters) {}

  record Changes(@Default("[]") List<Change> changes) {}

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

  public Catalog catalog() {
    return catalog;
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
    RequestFaults faults = new RequestFaults();
    for (Map.Entry<String, JsonNode> field : request.properties()) {
      if (!FIELDS.contains(field.getKey())) {
        faults.add(RequestFaults.step(field.getKey()), unknown("field", field.getKey(), FIELDS));
      }
    }
    faults.of(() -> part(request, Choice.class));
    CatalogModel model = faults.of(() -> model(request));
    String variant = model == null ? null : variant(model, request.path("variant"), faults);
    ObjectNode asked =
        request.get("parameters") instanceof ObjectNode object ? object : request.objectNode();
    ObjectNode parameters =
        model == null || variant == null ? null : faults.of(() -> model.parameters(variant, asked));
    ValidInstance instance = faults.of(() -> instances.apply(model));
    Options options =
        OptionRules.read(
            request.hasNonNull("options") ? request.path("options") : request.objectNode(), faults);
    Changes changes = faults.of(() -> part(request, Changes.class));
    ValidRequest.Metadata metadata = MetadataRules.read(request, faults);
    Hint hint = faults.of(() -> part(request, Hint.class));
    faults.throwIfAny();
    Map<String, Double> inlineHint = requireNonNull(hint).hint();
    return new ValidRequest(
        requireNonNull(model),
        ModelChoice.of(request),
        requireNonNull(variant),
        requireNonNull(parameters),
        requireNonNull(options),
        requireNonNull(changes).changes(),
        requireNonNull(metadata),
        inlineHint == null ? requireNonNull(instance).hint() : NamedValues.of(inlineHint),
        requireNonNull(instance));
  }

  /** A message for a name that is not among the valid ones. */
  public static String unknown(String what, String given, Collection<String> valid) {
    String hint = Suggestions.didYouMean(given, valid);
    return "there is no %s %s.%s Valid ones: %s"
        .formatted(what, RequestFaults.quote(given), hint, String.join(", ", valid));
  }

  /** Null if the name has the wrong type, which is refused elsewhere. */
  private @Nullable CatalogModel model(ObjectNode request) {
    JsonNode name = request.path("model");
    Optional<CatalogModel> model = catalog.find(ModelChoice.of(request));
    if (model.isEmpty()) {
      List<String> names = catalog.models().stream().map(CatalogModel::name).toList();
      if (Json.isText(name)) {
        throw BadInput.invalid("/model", unknown("model", name.asText(), names));
      } else if (name.isMissingNode() || name.isNull()) {
        throw BadInput.invalid("/model", "is required. Name one of: " + String.join(", ", names));
      }
    }
    return model.orElse(null);
  }

  private static @Nullable String variant(CatalogModel model, JsonNode name, RequestFaults faults) {
    List<String> names = model.variants().stream().map(ModelInfo.Variant::name).toList();
    String variant = Json.isText(name) ? name.asText() : names.get(0);
    if (!names.contains(variant)) {
      faults.add("/variant", unknown("variant", variant, names));
      return null;
    }
    return variant;
  }

  /** Reads those fields of a request that the record has. */
  static <T> T part(ObjectNode request, Class<T> type) {
    ObjectNode own = request.objectNode().setAll(request);
    return RecordBinder.bind(own.retain(fieldsOf(type).toList()), type, "");
  }

  private static Stream<String> fieldsOf(Class<?> record) {
    return Stream.of(record.getRecordComponents())
        .map(RecordComponent::getName)
        .map(RecordJson::snakeCase);
  }
}
