package io.solveq.catalog.internal.text;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.documents.Documents;
import io.solveq.formats.internal.files.FileTypes;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.OpenedFiles;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.formats.internal.tables.TableInstance;
import io.solveq.formats.internal.tables.Tables;
import io.solveq.language.internal.data.DataSection;
import io.solveq.language.internal.data.InstanceJson;
import io.solveq.language.internal.data.InstanceSchema;
import io.solveq.language.internal.evaluation.Declared;
import io.solveq.language.internal.evaluation.Translation;
import io.solveq.language.internal.syntax.MathProgParser.TableInContext;
import io.solveq.language.internal.syntax.ModelFileText;
import io.solveq.language.internal.syntax.TextKind;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An instance of a published text model: a document, or tables that its schema lays out, or else
 * data sections with any CSV files that the model's own {@code table} statements read.
 */
record TextInstance(
    ModelFileText core,
    @Nullable JsonNode document,
    UnaryOperator<BadInput> locating,
    List<TextFiles.Data> data,
    @Nullable List<InputFile> tables) {

  static TextInstance read(
      List<InputFile> sent, ModelFileText core, JsonNode schema, Consumer<String> warnings) {
    try (OpenedFiles opened = new OpenedFiles(sent, List.of())) {
      List<InputFile> files = opened.list();
      List<InputFile> sections = files.stream().filter(TextInstance::isDataSection).toList();
      boolean readsTables = core.statements().stream().anyMatch(TableInContext.class::isInstance);
      boolean ownTables =
          readsTables
              && files.stream()
                  .allMatch(file -> TextFiles.isTable(file) || sections.contains(file));
      if (ownTables || sections.size() == files.size()) {
        List<InputFile> tables =
            files.stream().filter(TextFiles::isTable).map(TextFiles::inMemory).toList();
        List<TextFiles.Data> data =
            sections.stream()
                .map(file -> new TextFiles.Data(file.name(), TextFiles.text(file, warnings)))
                .toList();
        return new TextInstance(
            core, null, UnaryOperator.identity(), data, tables.isEmpty() ? null : tables);
      } else if (!sections.isEmpty()) {
        throw Refusals.invalid(
            sections.get(0).name(),
            "this data section comes with files of another kind. Send all data in one form.");
      } else if (files.stream().anyMatch(FileTypes::isDocument)) {
        JsonNode document =
            Documents.read(InputFile.single(files, "JSON or YAML file, or tables alone"));
        return new TextInstance(core, document, UnaryOperator.identity(), List.of(), null);
      }
      TableInstance read = Tables.read(schema, files, table -> Map.of());
      read.warnings().forEach(warnings);
      return new TextInstance(core, read.instance(), read::locate, List.of(), null);
    }
  }

  private static boolean isDataSection(InputFile file) {
    if (file.isZip() || file.extension().matches("json|ya?ml|csv|tsv")) {
      return false;
    }
    return file.extension().equals("dat") || TextKind.of(file.opening(1 << 18)) != TextKind.OTHER;
  }

  /** With its data checked, unless some are yet to be read from tables. */
  Translation translation(List<ModelFileText> files, Consumer<String> warnings) {
    Translation model = new Translation(files, tables, warnings);
    List<Declared> inputs = InstanceSchema.inputsOf(core, model);
    try {
      if (document != null) {
        InstanceJson.read(document, "/instance", inputs, model.symbols(), warnings);
      }
      data.forEach(file -> DataSection.read(model, file.name(), file.text()));
      if (tables == null) {
        InstanceJson.check(inputs);
      }
      return model;
    } catch (BadInput e) {
      throw locating.apply(e);
    }
  }
}
