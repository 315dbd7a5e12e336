package io.solveq.modeling.internal.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.modeling.internal.binding.RecordBinder;
import io.solveq.modeling.internal.binding.RecordJson;
import io.solveq.modeling.internal.formats.ProgramFiles;
import io.solveq.modeling.internal.input.BadInput;
import io.solveq.modeling.internal.input.InputFault;
import io.solveq.modeling.internal.input.InputFile;
import io.solveq.modeling.internal.input.InputFiles;
import io.solveq.modeling.internal.input.Refusals;
import io.solveq.modeling.internal.program.Program;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A model whose instance is a file that holds the whole formulation. */
public abstract class FileModel implements CatalogModel {
  private static final String VARIANT = "default";

  private record NoParameters() {}

  /** What the file is, as in "an MPS or LP file". */
  protected abstract String fileKind();

  /** Reads the one unpacked file. */
  protected abstract ProgramFiles.Parsed parse(InputFile file);

  @Override
  public String version() {
    return "1";
  }

  @Override
  public List<VariantFacts> variants() {
    return List.of(
        new VariantFacts(
            VARIANT, "Solves the file as it is.", RecordBinder.schema(NoParameters.class)));
  }

  /** Each file names its own. */
  @Override
  public List<ObjectiveFacts> objectives() {
    return List.of();
  }

  @Override
  public JsonNode schema() {
    return RecordJson.object()
        .put("$schema", "https://json-schema.org/draft/2020-12/schema")
        .put("title", name())
        .put("type", "string")
        .put(
            "description", "The text of one " + fileKind() + ". The file may be uploaded instead.");
  }

  @Override
  public ObjectNode parameters(String variant, ObjectNode given) {
    if (!variant.equals(VARIANT)) {
      String detail =
          "is " + Refusals.quote(variant) + ", but " + name() + " has only the variant " + VARIANT;
      throw new BadInput(BadInput.Kind.INVALID, InputFault.at("/variant", detail));
    }
    RecordBinder.bind(given, NoParameters.class, "/parameters");
    return RecordJson.object();
  }

  @Override
  public List<String> validate(List<InputFile> files) {
    return read(files).warnings();
  }

  @Override
  public LoadedInstance read(List<InputFile> files) {
    return new Loaded(InputFiles.single(files, fileKind()));
  }

  /** The first build takes the program that was read, which spares a copy. Others read again. */
  private final class Loaded implements LoadedInstance {
    private final InputFile file;
    private final List<String> warnings;
    private final AtomicReference<@Nullable Program> unused;

    Loaded(InputFile file) {
      this.file = file;
      ProgramFiles.Parsed parsed = parse(file);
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
      Program program = first == null ? parse(file).program() : first;
      log.accept(
          String.format(
              Locale.ROOT,
              "Read %s: %d variables, %d linear rows with %d nonzeros, %d other constraints",
              Refusals.quote(file.name()),
              program.columns().size(),
              program.rows().size(),
              program.rows().nonzeros(),
              program.rules().size()));
      return new FileBuild(program, program.columns().size());
    }
  }
}
