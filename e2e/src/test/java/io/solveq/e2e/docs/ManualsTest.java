package io.solveq.e2e.docs;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.solveq.e2e.support.TestStack;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManualsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      README.md                 | curl --version
      docs/tutorial.md          | curl --version && python3 --version
      docs/api.md               | curl --version && jq --version
      docs/what-if.md           | curl --version && jq --version
      examples/python/README.md | python3 -c "import pulp"
      """)
  void everyCommandWorksAndPrintsWhatThePageShows(String page, String needs) throws Exception {
    assumeTrue(
        Manual.canRun(needs) || "true".equals(System.getenv("CI")),
        "a program is missing, since this fails: " + needs);

    new Manual(page).follow(folder, TestStack.shared().http().uri());
  }
}
