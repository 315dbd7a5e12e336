package io.solveq.language;

import io.solveq.formats.internal.files.InputFile;
import io.solveq.language.internal.DeepStack;
import io.solveq.language.internal.data.DataSection;
import io.solveq.language.internal.evaluation.Translation;
import io.solveq.language.internal.syntax.ModelFileText;
import io.solveq.program.internal.Program;
import java.util.List;
import java.util.function.Consumer;

/** MathProg text taken through the language, without a solver. */
final class Texts {
  private Texts() {}

  static Translation translation(String model, List<String> data, List<InputFile> tables) {
    ModelFileText file = ModelFileText.parse("plan.mod", model);
    Translation translation = new Translation(List.of(file), tables, warning -> {});
    DataSection.read(translation, file);
    data.forEach(section -> DataSection.read(translation, "plan.dat", section));
    return translation;
  }

  static Program generate(String model, Consumer<String> log) {
    return DeepStack.call(() -> translation(model, List.of(), List.of()).generate(log));
  }
}
