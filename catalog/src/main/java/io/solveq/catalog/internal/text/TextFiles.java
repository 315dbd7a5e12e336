package io.solveq.catalog.internal.text;

import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.language.internal.data.DataSection;
import io.solveq.language.internal.evaluation.Translation;
import io.solveq.language.internal.syntax.ModelFileText;
import io.solveq.language.internal.syntax.TextKind;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;

/** Files of MathProg sorted by what they hold: models in their order, data sections, and CSV. */
record TextFiles(List<ModelFileText> models, List<Data> data, List<InputFile> tables) {
  record Data(String name, String text) {}

  /** {@code opened} are unpacked. A text that is alone is a model, whatever it looks like. */
  static TextFiles of(List<InputFile> opened, Consumer<String> warnings) {
    TextFiles sorted = new TextFiles(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    boolean alone = opened.stream().filter(file -> !isTable(file)).count() == 1;
    for (InputFile file : opened) {
      if (isTable(file)) {
        sorted.tables.add(inMemory(file));
        continue;
      }
      String text = text(file, warnings);
      TextKind kind = TextKind.of(text);
      if (kind == TextKind.DATA && alone && !file.extension().equals("mod")) {
        throw Refusals.invalid(
            file.name(), "this holds data, and no model. Send the model's file with it.");
      } else if (alone
          || file.extension().equals("mod")
          || kind == TextKind.MODEL
          || (kind == TextKind.OTHER && !file.extension().equals("dat"))) {
        sorted.models.add(ModelFileText.parse(file.name(), text));
      } else {
        sorted.data.add(new Data(file.name(), text));
      }
    }
    if (sorted.models.isEmpty()) {
      throw BadInput.invalid(
          "/instance", "has no model. Send a file with its declarations, such as plan.mod.");
    }
    return sorted;
  }

  static boolean isTable(InputFile file) {
    return file.extension().equals("csv");
  }

  /** It is read only once the model runs, when an unpacked file would be gone. */
  static InputFile inMemory(InputFile table) {
    table.requireDocumentSize();
    return InputFile.of(table.name(), table.read(InputStream::readAllBytes))
        .withEncoding(table.encoding());
  }

  static String text(InputFile file, Consumer<String> warnings) {
    file.requireDocumentSize();
    if (file.isZip()) {
      throw Refusals.invalid(
          file.name(),
          "this is a workbook, which only a published model takes. Publish the model, or send a data section.");
    }
    try (Reader reader = file.text(warnings)) {
      return IOUtils.toString(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Gives it the data sections, among them any in a model's own file. */
  Translation withData(Translation model) {
    models.forEach(file -> DataSection.read(model, file));
    data.forEach(file -> DataSection.read(model, file.name(), file.text()));
    return model;
  }
}
