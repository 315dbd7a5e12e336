package io.solveq.catalog.internal.authored;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.documents.Documents;
import io.solveq.formats.internal.files.FileTypes;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.OpenedFiles;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.formats.internal.tables.TableInstance;
import io.solveq.formats.internal.tables.Tables;
import io.solveq.modeling.FileType;
import io.solveq.modeling.Model;
import io.solveq.modeling.TextFile;
import io.solveq.modeling.internal.binding.RecordBinder;
import io.solveq.modeling.internal.binding.RecordJson;
import io.solveq.modeling.internal.building.ModelFailure;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reads a kit model's instance from files in any form that it may come in. */
record InstanceReader<I>(Model<I, ?, ?> model, Class<I> type, Consumer<String> warnings) {
  private static final String POINTER = "/instance";

  I read(List<InputFile> sent) {
    try (OpenedFiles opened = new OpenedFiles(sent, model.fileTypes())) {
      return readOpened(opened.list());
    }
  }

  private I readOpened(List<InputFile> files) {
    Optional<I> parsed = files.size() == 1 ? inOwnFormat(files.get(0)) : Optional.empty();
    if (parsed.isPresent()) {
      return parsed.get();
    }
    if (!files.isEmpty() && files.stream().noneMatch(FileTypes::isDocument)) {
      return fromTables(files);
    }
    return bind(Documents.read(InputFile.single(files, "JSON or YAML file, or tables alone")));
  }

  private I fromTables(List<InputFile> files) {
    TableInstance tables =
        Tables.read(
            RecordBinder.schema(type),
            files,
            table -> ModelFailure.guard(model, "reading a table", () -> model.fieldsFrom(table)));
    tables.warnings().forEach(warnings);
    try {
      return bind(tables.instance());
    } catch (BadInput e) {
      throw tables.locate(e);
    }
  }

  private I bind(JsonNode json) {
    return ModelFailure.guard(
        model, "validating its instance", () -> RecordBinder.bind(json, type, POINTER, warnings));
  }

  private Optional<I> inOwnFormat(InputFile file) {
    if (file.isZip()
        || Set.of("yaml", "yml").contains(file.extension())
        || file.opening(64).stripLeading().startsWith("{")) {
      return Optional.empty();
    }
    file.requireDocumentSize();
    // A model may look at the text and pass, and then the reader of tables warns of the encoding.
    Set<String> ofEncoding = new LinkedHashSet<>();
    Text text = new Text(file, warnings, ofEncoding::add);
    Optional<I> parsed = ModelFailure.guard(model, "reading a file", () -> model.parse(text));
    if (parsed.isPresent()) {
      ofEncoding.forEach(warnings);
    }
    return parsed;
  }

  private record Text(InputFile file, Consumer<String> warnings, Consumer<String> encodingWarnings)
      implements TextFile {
    @Override
    public String name() {
      return file.name();
    }

    @Override
    public String text() {
      StringWriter text = new StringWriter();
      try (Reader reader = file.text(encodingWarnings)) {
        reader.transferTo(text);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return text.toString();
    }

    @Override
    public RuntimeException fault(int line, int column, String detail) {
      return Refusals.unparseable(file.name(), line, column, Refusals.visible(detail));
    }

    @Override
    public RuntimeException fault(String detail) {
      return Refusals.invalid(file.name(), Refusals.visible(detail));
    }

    @Override
    public boolean is(FileType type) {
      return file.is(type);
    }

    @Override
    public <T extends Record> T validated(T instance) {
      RecordBinder.bind(RecordJson.tree(instance), instance.getClass(), POINTER, warnings);
      return instance;
    }

    @Override
    public void warn(String detail) {
      warnings.accept(detail);
    }
  }
}
