package io.solveq.solvers.fuzz;

import io.solveq.modeling.fuzz.Fuzzing;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FuzzTest {
  @Test
  void mutatedInputIsBuiltOrRefusedWithAReason(@TempDir Path corpus) throws Exception {
    Fuzzing.run(Target.values(), corpus);
  }
}
