package io.solveq.formats.fuzz;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatFuzzTest {
  @Test
  void mutatedFilesAreReadOrRefusedWithAReason(@TempDir Path corpus) throws Exception {
    Fuzzing.run(FormatParsers.values(), corpus);
  }
}
