package io.solveq.language;

import io.solveq.formats.fuzz.Fuzzing;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanguageFuzzTest {
  @Test
  void mutatedTextIsGeneratedOrRefusedWithAReason(@TempDir Path corpus) throws Exception {
    Fuzzing.run(LanguageParsers.values(), corpus);
  }
}
