package io.solveq.catalog.internal.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.catalog.internal.LoadedInstance;
import io.solveq.common.ModelInfo;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.Format;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.OpenedFiles;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.modeling.FileType;
import io.solveq.modeling.internal.binding.RecordBinder;
import io.solveq.modeling.internal.binding.RecordJson;
import io.solveq.modeling.internal.building.AuthoredModel.NoParameters;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A model whose instance is the whole formulation, in files of one of its formats. */
public abstract class FileModel implements CatalogModel {
  private static final String VARIANT = "default";

  private final String name;
  private final String description;
  private final String fileKind;
  private final List<Format> formats;

  /** {@code fileKind} completes "The text of one ...". */
  protected FileModel(String name, String description, String fileKind, List<Format> formats) {
    this.name = name;
    this.description = description;
    this.fileKind = fileKind;
    this.formats = formats;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public List<FileType> fileTypes() {
    return formats.stream().map(Format::type).toList();
  }

  @Override
  public String version() {
    return "1";
  }

  @Override
  public List<ModelInfo.Variant> variants() {
    JsonNode schema = RecordBinder.schema(NoParameters.class);
    return List.of(new ModelInfo.Variant(VARIANT, "Solves the file as it is.", schema));
  }

  /** Each file names its own. */
  @Override
  public List<ModelInfo.Objective> objectives() {
    return List.of();
  }

  @Override
  public JsonNode schema() {
    return RecordJson.object()
        .put("$schema", "https://json-schema.org/draft/2020-12/schema")
        .put("title", name())
        .put("type", "string")
        .put("description", "The text of one " + fileKind + ". The file may be uploaded instead.");
  }

  @Override
  public ObjectNode parameters(String variant, ObjectNode given) {
    if (!variant.equals(VARIANT)) {
      String detail =
          "is " + Refusals.quote(variant) + ", but " + name() + " has only the variant " + VARIANT;
      throw BadInput.invalid("/variant", detail);
    }
    RecordBinder.bind(given, NoParameters.class, "/parameters");
    return RecordJson.object();
  }

  @Override
  public List<String> validate(List<InputFile> files) {
    return inFormat(files, Format::validate);
  }

  /** The first build takes the program that was read, which spares a copy. Others read again. */
  @Override
  public LoadedInstance read(List<InputFile> sent) {
    List<String> names = new ArrayList<>();
    Format.Parsed parsed =
        inFormat(
            sent,
            (format, files) -> {
              files.forEach(file -> names.add(Refusals.quote(file.name())));
              return format.read(files);
            });
    AtomicReference<Format.@Nullable Parsed> unused = new AtomicReference<>(parsed);
    return new LoadedInstance(
        parsed.warnings(),
        (variant, parameters, log) -> {
          Format.Parsed first = unused.getAndSet(null);
          Format.Parsed read = first == null ? inFormat(sent, Format::read) : first;
          log.accept(summary(String.join(", ", names), read.program()));
          return new FileBuild(read.program(), read.variables(), read.settle());
        });
  }

  private <T> T inFormat(List<InputFile> sent, BiFunction<Format, List<InputFile>, T> reading) {
    try (OpenedFiles opened = new OpenedFiles(sent, fileTypes())) {
      return reading.apply(formatOf(opened.list()), opened.list());
    }
  }

  /** The only format also gets files that it does not recognize, since its reader says more. */
  private Format formatOf(List<InputFile> files) {
    for (Format format : formats) {
      if (formats.size() == 1 || files.stream().anyMatch(file -> file.is(format.type()))) {
        return format;
      }
    }
    throw Refusals.invalid(
        InputFile.single(files, fileKind).name(),
        formats.stream()
            .map(format -> format.type().title() + ", which " + format.signature())
            .collect(Collectors.joining(", nor ", "this is neither ", ".")));
  }

  private static String summary(String files, Program program) {
    Rows rows = program.rows();
    return "Read %s: %s variables, %s linear rows with %s nonzeros, %s other constraints"
        .formatted(
            files, program.columns().size(), rows.size(), rows.nonzeros(), program.rules().size());
  }
}
