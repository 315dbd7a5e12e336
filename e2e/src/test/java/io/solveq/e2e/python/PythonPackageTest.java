package io.solveq.e2e.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.solveq.common.Job;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the checks and the tests of python/, against a stack of its own. */
class PythonPackageTest {
  private static VirtualEnvironment python;
  private static TestStack stack;
  private static Map<String, String> service;

  @BeforeAll
  static void start() throws Exception {
    python = VirtualEnvironment.withTools();
    stack = TestStack.named("python").start();
    service = Map.of("SOLVEQ_URL", stack.http().uri().toString());
  }

  @AfterAll
  static void stop() {
    if (stack != null) {
      stack.close();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ruff check . ../examples/python", "ruff format --check .", "mypy"})
  void theCodePasses(String check) throws Exception {
    python.run(Map.of(), ("-m " + check).split(" "));
  }

  static List<String> testFiles() throws IOException {
    try (Stream<Path> files = Files.list(VirtualEnvironment.PROJECT.resolve("tests"))) {
      return files
          .map(file -> "tests/" + file.getFileName())
          .filter(name -> name.startsWith("tests/test_"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("testFiles")
  void itsTestsPass(String file) throws Exception {
    System.out.println(
        file
            + ": "
            + python.run(service, "-m", "pytest", "--quiet", "--disable-warnings", file).strip());
  }

  /** The environment has the newest PuLP that its Python takes: 4 needs Python 3.12. */
  @ParameterizedTest
  @ValueSource(strings = {"2.8.0", "3.3.2"})
  void olderPulpsWorkToo(String version, @TempDir Path folder) throws Exception {
    python.install("--target", folder.toString(), "pulp==" + version);
    Map<String, String> older = new HashMap<>(service);
    older.put("PYTHONPATH", folder.toString());
    assertThat(
            python.run(
                older, "-c", "from importlib.metadata import version; print(version('pulp'))"))
        .contains(version);
    python.run(older, "-m", "pytest", "tests/test_pulp.py");
  }

  @Test
  void aSolveOutlastsARestartOfTheWholeStack() throws Exception {
    VirtualEnvironment.Running script =
        python.start(service, "tests/long_solve.py", "300", "outlasting");
    try {
      Job job =
          await()
              .atMost(Duration.ofMinutes(1))
              .until(
                  () -> stack.http().get("/v1/jobs?q=outlasting").items(Job.class),
                  jobs -> !jobs.isEmpty() && jobs.get(0).objective() != null)
              .get(0);
      stack.worker().kill();
      stack.stop();
      stack.start();
      stack.http().awaitJob(job.id(), resumed -> resumed.attempts().size() > 1);
      stack.http().post("/v1/jobs/" + job.id() + "/cancel").expect(200);
      assertThat(python.finish(script))
          .contains("Solveq is away", job.id() + " canceled True True");
    } finally {
      script.process().destroyForcibly();
    }
  }
}
