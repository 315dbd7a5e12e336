package io.solveq.e2e.console;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

class ChromiumTest {
  @TempDir Path empty;

  @Test
  void withoutABrowserTestsSkipWithTheReason() {
    assertThatThrownBy(() -> Chromium.find(Map.of("PATH", empty.toString())))
        .isInstanceOf(TestAbortedException.class)
        .hasMessageContaining("no chromium is on PATH");
  }

  @Test
  void withoutABrowserTestsFailInContinuousIntegration() {
    assertThatThrownBy(() -> Chromium.find(Map.of("PATH", empty.toString(), "CI", "true")))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("no chromium is on PATH");
  }
}
