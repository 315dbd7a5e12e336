package io.solveq.language;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.internal.input.BadInput;
import io.solveq.program.internal.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** For a long run, set {@code mathprog.models}. */
class RandomModelsTest {
  private static final int MODELS = Integer.getInteger("mathprog.models", 300);

  @Test
  void generateAndPrintAsInGlpsol(@TempDir Path folder) throws Exception {
    Glpsol.require();
    List<String> disagreements = new ArrayList<>();
    int generated = 0;
    for (int seed = 1; seed <= MODELS && disagreements.size() < 8; seed++) {
      String model = new RandomModel(seed).text();
      Glpsol theirs = Glpsol.generate(folder, model, List.of());
      generated += theirs.matrix() == null ? 0 : 1;
      String difference = difference(model, theirs);
      if (!difference.isEmpty()) {
        disagreements.add(
            Files.writeString(Path.of("target", seed + ".mod"), model) + ": " + difference);
      }
    }
    assertThat(disagreements).isEmpty();
    assertThat(generated).as("models that glpsol takes").isGreaterThan(MODELS * 9 / 10);
    System.out.printf("» %s of %s models agree, and glpsol refuses the rest%n", generated, MODELS);
  }

  private static String difference(String model, Glpsol theirs) {
    List<String> printed = new ArrayList<>();
    Program program;
    try {
      program = Texts.generate(model, printed::add);
    } catch (BadInput refusal) {
      return theirs.matrix() == null ? "" : refusal.inWords();
    }
    if (theirs.matrix() == null) {
      return theirs.log().contains("implementation restriction")
          ? ""
          : "glpsol refuses it: " + theirs.log().substring(theirs.log().lastIndexOf("plan.mod:"));
    } else if (!printed.equals(theirs.printed())) {
      return "prints " + printed + " and not " + theirs.printed();
    }
    return String.join("; ", Matrix.of(program).differencesFrom(theirs.matrix()));
  }
}
