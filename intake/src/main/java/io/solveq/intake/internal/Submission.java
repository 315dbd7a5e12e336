package io.solveq.intake.internal;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.common.internal.versions.ModelChoice;
import io.solveq.formats.internal.documents.Documents;
import io.solveq.formats.internal.encoding.EncodingNames;
import io.solveq.formats.internal.files.FileTypes;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Limits;
import io.solveq.formats.internal.files.OpenedFiles;
import io.solveq.formats.internal.sol.SolFiles;
import io.solveq.modeling.FileType;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A request with its uploaded files. An upload may be the instance, a solution to start from, or a
 * request, which the given one overrides. Each is unpacked and identified once.
 */
public final class Submission implements AutoCloseable {
  /** The name of the file that an instance given as a string becomes. */
  private static final String INLINE_TEXT = "instance";

  private static final long LARGE_BYTES = 16 * Limits.MEGABYTE;

  private final ObjectNode request;
  private final List<InputFile> sent;
  private final @Nullable InputFile sol;
  private final OpenedFiles opened;

  record NamedEncoding(@Nullable String encoding) {}

  private Submission(ObjectNode request, List<InputFile> files, Catalog catalog, Path folder) {
    sol = files.stream().filter(SolFiles::isSol).findFirst().orElse(null);
    files.removeIf(file -> file == sol);
    files.sort(Comparator.comparing(InputFile::name));
    sent = files;
    opened = new OpenedFiles(files, fileTypes(request, catalog), folder);
    Optional<CatalogModel> model =
        request.hasNonNull("model") ? Optional.empty() : catalog.modelOf(opened.list());
    this.request =
        model.isEmpty()
            ? request
            : Overrides.apply(request, request.objectNode().put("model", model.get().name()));
  }

  static Submission open(
      ObjectNode request, List<InputFile> uploads, Catalog catalog, Path folder) {
    // A wrong encoding is reported later, with the request's other faults.
    String encoding = encoding(request, new RequestFaults());
    boolean named = request.hasNonNull("model");
    List<InputFile> files = new ArrayList<>(uploads);
    files.replaceAll(
        file ->
            FileTypes.identifyUnlessPacked(
                file.withEncoding(encoding), fileTypes(request, catalog)));
    for (InputFile file : files) {
      // With the model named, a large document is surely an instance, and is not read twice.
      if (FileTypes.isDocument(file) && (!named || file.size() < LARGE_BYTES)) {
        JsonNode document =
            named ? new RequestFaults().of(() -> Documents.read(file)) : Documents.read(file);
        if (document instanceof ObjectNode whole
            && whole.has("model")
            && (!named || whole.has("instance"))) {
          files.remove(file);
          return open(Overrides.apply(whole, request), files, catalog, folder);
        }
      }
    }
    return new Submission(request, files, catalog, folder);
  }

  /** The request. If it named no model, it has the one that its files are for. */
  public ObjectNode request() {
    return request;
  }

  /** Takes out the instance's one file, if that is JSON or YAML, for use as an inline instance. */
  public Optional<JsonNode> takeDocument() {
    if (opened.list().size() != 1 || !FileTypes.isDocument(opened.list().get(0))) {
      return Optional.empty();
    }
    sent.clear();
    return Optional.of(Documents.read(opened.list().get(0)));
  }

  /**
   * Validates the instance of a request: its own, or else these files. With no model, it is only
   * checked that there is one.
   *
   * @throws BadInput with every fault
   */
  public ValidInstance instance(ObjectNode request, @Nullable CatalogModel model) {
    RequestFaults faults = new RequestFaults();
    String encoding = encoding(request, faults);
    List<InputFile> files = instanceFiles(request.path("instance"), faults);
    List<InputFile> toRead =
        sent.isEmpty()
            ? files.stream().map(file -> file.withEncoding(encoding)).toList()
            : opened.list();
    List<String> warnings =
        model == null || files.isEmpty() ? null : faults.of(() -> model.validate(toRead));
    NamedValues hint = hint(request, faults);
    faults.throwIfAny();
    return new ValidInstance(files, encoding, hint, requireNonNullElse(warnings, List.of()));
  }

  @Override
  public void close() {
    opened.close();
  }

  /** A named model is never given a file as one of another model's types. */
  private static List<FileType> fileTypes(ObjectNode request, Catalog catalog) {
    // A wrong version is reported later, with the request's other faults.
    CatalogModel model =
        new RequestFaults().of(() -> catalog.find(ModelChoice.of(request)).orElse(null));
    return model == null ? catalog.fileTypes() : model.fileTypes();
  }

  private static @Nullable String encoding(ObjectNode request, RequestFaults faults) {
    NamedEncoding given = faults.of(() -> RequestReader.part(request, NamedEncoding.class));
    String name = given == null ? null : given.encoding();
    return name == null ? null : faults.of(() -> EncodingNames.canonical(name));
  }

  private List<InputFile> instanceFiles(JsonNode inline, RequestFaults faults) {
    boolean given = !inline.isMissingNode() && !inline.isNull();
    if (given == !sent.isEmpty()) {
      String missing = "is required. Put it in the request, or send it as a part named \"file\".";
      faults.add("/instance", given ? givenTwice(sent.get(0)) : missing);
      return List.of();
    }
    if (given) {
      return List.of(
          inline.isTextual()
              ? InputFile.of(INLINE_TEXT, inline.asText().getBytes(StandardCharsets.UTF_8))
              : InputFile.of(InputFile.INLINE, Json.bytes(inline)));
    }
    Set<String> names = new HashSet<>();
    for (InputFile file : sent) {
      if (!names.add(file.name())) {
        String name = RequestFaults.quote(file.name());
        faults.add("/instance", "has two files named " + name + ". Rename or remove one.");
      }
    }
    return List.copyOf(sent);
  }

  private @Nullable NamedValues hint(ObjectNode request, RequestFaults faults) {
    InputFile file = sol;
    if (file != null && request.hasNonNull("hint")) {
      faults.add("/hint", givenTwice(file));
      return null;
    }
    return file == null ? null : faults.of(() -> NamedValues.of(SolFiles.read(file)));
  }

  private static String givenTwice(InputFile file) {
    String name = RequestFaults.quote(file.name());
    return "is given twice: here, and as the file " + name + ". Remove one.";
  }
}
