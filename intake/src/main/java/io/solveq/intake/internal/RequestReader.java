package io.solveq.intake.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Change;
import io.solveq.common.Options;
import io.solveq.common.internal.InstanceFiles;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.modeling.internal.binding.RecordBinder;
import io.solveq.modeling.internal.binding.Suggestions;
import io.solveq.modeling.internal.catalog.Catalog;
import io.solveq.modeling.internal.catalog.CatalogModel;
import io.solveq.modeling.internal.formats.SolFiles;
import io.solveq.modeling.internal.input.BadInput;
import io.solveq.modeling.internal.input.Documents;
import io.solveq.modeling.internal.input.EncodingNames;
import io.solveq.modeling.internal.input.FileKinds;
import io.solveq.modeling.internal.input.InputFault;
import io.solveq.modeling.internal.input.InputFile;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a request and its files against a catalog of models, and builds nothing. */
public final class RequestReader {
  /** The name of the file that an instance given as a string becomes. */
  public static final String INLINE_TEXT = "instance";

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
              FilingRules.FIELDS.stream())
          .toList();

  private static final long LARGE_BYTES = 16 << 20;

  private final Catalog catalog;

  public RequestReader(Catalog catalog) {
    this.catalog = catalog;
  }

  record Choice(
      @Nullable String model, @Nullable String variant, @Nullable ObjectNode parameters) {}

  record Encoding(@Nullable String encoding) {}

  record Changes(@Nullable List<Change> changes) {}

  record Hint(@Nullable Map<String, Double> hint) {}

  /**
   * The instance is in the request or in {@code uploads}. An upload may also be a request, which
   * {@code json} overrides, or a file whose kind names the model.
   *
   * @throws BadInput with every fault
   */
  public ValidRequest read(JsonNode json, List<InputFile> uploads) {
    if (!(json instanceof ObjectNode given)) {
      throw new BadInput(
          BadInput.Kind.INVALID,
          InputFault.at(
              "",
              "must be an object such as {\"model\": \"knapsack\", \"instance\": {...}}, but is "
                  + Findings.quote(json)));
    }
    Findings findings = new Findings();
    List<InputFile> files = new ArrayList<>(uploads);
    ObjectNode request = completed(given, files);
    InputFile sol = files.stream().filter(SolFiles::isSol).findFirst().orElse(null);
    files.remove(sol);
    request
        .fieldNames()
        .forEachRemaining(
            field -> {
              if (!FIELDS.contains(field)) {
                findings.add(Findings.step(field), unknown("field", field, FIELDS));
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
    String encoding = encoding(request, findings);
    List<InputFile> instance =
        instance(request.path("instance"), files, findings).stream()
            .map(file -> inEncoding(file, encoding))
            .toList();
    List<String> warnings =
        model == null || instance.isEmpty() ? null : findings.of(() -> model.validate(instance));
    Options options =
        OptionRules.read(
            request.hasNonNull("options") ? request.path("options") : request.objectNode(),
            findings);
    Changes changes = findings.of(() -> part(request, Changes.class, "changes"));
    ValidRequest.Filing filing = FilingRules.read(request, findings);
    NamedValues hint = hint(request, sol, findings);
    findings.throwIfAny();
    return new ValidRequest(
        requireNonNull(model),
        requireNonNull(variant),
        requireNonNull(parameters),
        requireNonNull(options),
        requireNonNullElse(requireNonNull(changes).changes(), List.of()),
        requireNonNull(filing),
        hint,
        instance,
        encoding,
        requireNonNull(warnings));
  }

  /** A message for a name that is not among the valid ones. */
  public static String unknown(String what, String given, Collection<String> valid) {
    return "there is no "
        + what
        + " "
        + Findings.quote(given)
        + "."
        + Suggestions.nearest(given, valid)
            .map(near -> " Did you mean \"" + near + "\"?")
            .orElse("")
        + " Valid ones: "
        + String.join(", ", valid);
  }

  /** A file of a job with this encoding. */
  public static InputFile inEncoding(InputFile file, @Nullable String encoding) {
    return file.withEncoding(InstanceFiles.encoding(file.name(), encoding));
  }

  /**
   * Takes a request that came as a file out of {@code files}, and lays the given one over it. The
   * files that are left get the request's encoding.
   */
  public static ObjectNode completed(ObjectNode request, List<InputFile> files) {
    // A wrong name is reported later, with the request's other faults.
    String encoding = encoding(request, new Findings());
    files.replaceAll(file -> inEncoding(file, encoding));
    boolean named = request.hasNonNull("model");
    for (InputFile file : List.copyOf(files)) {
      // With the model named, a large document is surely an instance, and is not read twice.
      if ((!named || file.size() < LARGE_BYTES)
          && !SolFiles.isSol(file)
          && FileKinds.modelOf(file).isEmpty()
          && Documents.looksLikeDocument(file)) {
        JsonNode document =
            named ? new Findings().of(() -> Documents.read(file)) : Documents.read(file);
        if (document instanceof ObjectNode whole
            && whole.has("model")
            && (!named || whole.has("instance"))) {
          files.remove(file);
          return completed(Overrides.apply(whole, request), files);
        }
      }
    }
    List<InputFile> instance = files.stream().filter(file -> !SolFiles.isSol(file)).toList();
    Optional<String> kind =
        named || instance.size() != 1 ? Optional.empty() : FileKinds.modelOf(instance.get(0));
    return kind.map(model -> Overrides.apply(request, request.objectNode().put("model", model)))
        .orElse(request);
  }

  private static @Nullable String encoding(ObjectNode request, Findings findings) {
    Encoding given = findings.of(() -> part(request, Encoding.class, "encoding"));
    String name = given == null ? null : given.encoding();
    return name == null ? null : findings.of(() -> EncodingNames.canonical(name));
  }

  private @Nullable CatalogModel model(JsonNode name, Findings findings) {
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

  private static @Nullable String variant(CatalogModel model, JsonNode name, Findings findings) {
    List<String> names = model.variants().stream().map(CatalogModel.VariantFacts::name).toList();
    String variant = name.isTextual() ? name.asText() : names.get(0);
    if (!names.contains(variant)) {
      findings.add("/variant", unknown("variant", variant, names));
      return null;
    }
    return variant;
  }

  private static List<InputFile> instance(
      JsonNode inline, List<InputFile> files, Findings findings) {
    boolean given = !inline.isMissingNode() && !inline.isNull();
    if (given == !files.isEmpty()) {
      findings.add(
          "/instance",
          given
              ? "is given twice: here, and as the file "
                  + Findings.quote(files.get(0).name())
                  + ". Remove one."
              : "is required. Put it in the request, or send it as a part named \"file\".");
      return List.of();
    }
    if (given) {
      return List.of(
          inline.isTextual()
              ? InputFile.of(INLINE_TEXT, inline.asText().getBytes(StandardCharsets.UTF_8))
              : InputFile.of(InputFile.INLINE, Json.bytes(inline)));
    }
    Set<String> names = new HashSet<>();
    files.stream()
        .map(InputFile::name)
        .filter(name -> !names.add(name))
        .forEach(
            name ->
                findings.add(
                    "/instance",
                    "has two files named " + Findings.quote(name) + ". Rename or remove one."));
    return files.stream().sorted(Comparator.comparing(InputFile::name)).toList();
  }

  private static @Nullable NamedValues hint(
      ObjectNode request, @Nullable InputFile sol, Findings findings) {
    Hint inline = findings.of(() -> part(request, Hint.class, "hint"));
    Map<String, Double> values = inline == null ? null : inline.hint();
    if (sol != null && values != null) {
      findings.add(
          "/hint",
          "is given twice: here, and as the file " + Findings.quote(sol.name()) + ". Remove one.");
    } else if (sol != null) {
      values = findings.of(() -> SolFiles.read(sol));
    }
    return values == null ? null : named(values);
  }

  public static NamedValues named(Map<String, Double> values) {
    return new NamedValues(
        List.copyOf(values.keySet()),
        values.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static <T> T part(ObjectNode request, Class<T> type, String... fields) {
    ObjectNode own = request.objectNode();
    Stream.of(fields).filter(request::has).forEach(field -> own.set(field, request.get(field)));
    return RecordBinder.bind(own, type, "");
  }
}
