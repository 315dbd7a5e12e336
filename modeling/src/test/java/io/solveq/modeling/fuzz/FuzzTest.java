package io.solveq.modeling.fuzz;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FuzzTest {
  @Test
  void mutatedFilesAreReadOrRefusedWithAReason(@TempDir Path corpus) throws Exception {
    Fuzzing.run(Target.values(), corpus);
  }
}
