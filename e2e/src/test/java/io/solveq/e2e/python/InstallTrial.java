package io.solveq.e2e.python;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.e2e.support.TestStack;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In new environments outside the checkout, each example of docs/python.md works. Commit first. */
class InstallTrial {
  @ParameterizedTest
  @ValueSource(strings = {"wheel", "git"})
  void thePackageInstallsFrom(String source, @TempDir Path folder) throws Exception {
    VirtualEnvironment python = VirtualEnvironment.at(folder.resolve("environment"));
    if (source.equals("wheel")) {
      python.run(
          Map.of(), "-m", "pip", "wheel", "--no-deps", "--wheel-dir", folder.toString(), ".");
      try (DirectoryStream<Path> wheels = Files.newDirectoryStream(folder, "solveq-*.whl")) {
        python.install(wheels.iterator().next().toString());
      }
    } else {
      python.install("git+file://" + TestStack.CHECKOUT + "#subdirectory=python");
    }
    assertThat(
            python.run(Map.of(), "-m", "pip", "freeze").lines().map(line -> line.split("\\W")[0]))
        .containsExactly("solveq", "urllib3");
    python.install("--requirement", "tests/requirements.txt");
    python.run(
        Map.of("SOLVEQ_URL", TestStack.shared().http().uri().toString()),
        "-m",
        "pytest",
        "tests/test_docs.py");
  }
}
