package io.solveq.solvers.fuzz;

import io.solveq.formats.fuzz.Fuzzing;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFuzzTest {
  @Test
  void mutatedInputIsBuiltOrRefusedWithAReason(@TempDir Path corpus) throws Exception {
    Fuzzing.run(ModelParsers.values(), corpus);
  }
}
