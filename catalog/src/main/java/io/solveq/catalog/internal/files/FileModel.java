package io.solveq.catalog.internal.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.BuiltModel;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.catalog.internal.LoadedInstance;
import io.solveq.common.ModelInfo;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.Format;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.InputFiles;
import io.solveq.formats.internal.files.OpenedFiles;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.modeling.FileType;
import io.solveq.modeling.internal.binding.RecordBinder;
import io.solveq.modeling.internal.binding.RecordJson;
import io.solveq.modeling.internal.building.AuthoredModel;
import io.solveq.program.internal.Program;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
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
  FileModel(String name, String description, String fileKind, List<Format> formats) {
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
    return List.of(
        new ModelInfo.Variant(
            VARIANT,
            "Solves the file as it is.",
            RecordBinder.schema(AuthoredModel.NoParameters.class)));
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
    RecordBinder.bind(given, AuthoredModel.NoParameters.class, "/parameters");
    return RecordJson.object();
  }

  @Override
  public List<String> validate(List<InputFile> files) {
    return inFormat(files, Format::validate);
  }

  @Override
  public LoadedInstance read(List<InputFile> files) {
    return new Loaded(files);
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
        InputFiles.single(files, fileKind).name(),
        formats.stream()
            .map(format -> format.type().title() + ", which " + format.signature())
            .collect(Collectors.joining(", nor ", "this is neither ", ".")));
  }

  /** The first build takes the program that was read, which spares a copy. Others read again. */
  private final class Loaded implements LoadedInstance {
    private final List<InputFile> files;
    private final List<String> warnings;
    private final AtomicReference<@Nullable Program> unused;

    Loaded(List<InputFile> files) {
      this.files = files;
      Format.Parsed parsed = inFormat(files, Format::read);
      warnings = parsed.warnings();
      unused = new AtomicReference<>(parsed.program());
    }

    @Override
    public List<String> warnings() {
      return warnings;
    }

    @Override
    public BuiltModel build(String variant, ObjectNode parameters, Consumer<String> log) {
      Program first = unused.getAndSet(null);
      Program program = first == null ? inFormat(files, Format::read).program() : first;
      log.accept(
          String.format(
              Locale.ROOT,
              "Read %s: %d variables, %d linear rows with %d nonzeros, %d other constraints",
              files.stream()
                  .map(file -> Refusals.quote(file.name()))
                  .collect(Collectors.joining(", ")),
              program.columns().size(),
              program.rows().size(),
              program.rows().nonzeros(),
              program.rules().size()));
      return new FileBuild(program, program.columns().size());
    }
  }
}
