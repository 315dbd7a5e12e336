package io.solveq.e2e.python;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.e2e.files.OtherSolvers;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** e2e/target/python, with the package and the tools that it is tested against. */
public record VirtualEnvironment(Path folder) {
  public static final Path PROJECT = TestStack.CHECKOUT.resolve("python");

  private static final Path BYTECODE = TestStack.CHECKOUT.resolve("e2e/target/python-bytecode");
  private static final String BASE = System.getProperty("solveq.python", "python3");

  /** Without Python the test is skipped, unless {@code CI} is true. */
  public static VirtualEnvironment withTools() throws Exception {
    VirtualEnvironment made = at(TestStack.CHECKOUT.resolve("e2e/target/python"));
    made.install("--requirement", "tests/requirements.txt", ".");
    return made;
  }

  static VirtualEnvironment at(Path folder) throws Exception {
    OtherSolvers.require(hasPython(), "Python 3.11 or later, with venv,");
    VirtualEnvironment environment = new VirtualEnvironment(folder);
    if (!Files.exists(folder.resolve("bin/pip"))) {
      environment.finish(
          environment.start(Map.of(), List.of(BASE, "-m", "venv", "--clear", folder.toString())));
    }
    return environment;
  }

  private static boolean hasPython() throws InterruptedException {
    try {
      return new ProcessBuilder(
                  BASE, "-c", "import ensurepip, sys; sys.exit(sys.version_info < (3, 11))")
              .start()
              .waitFor()
          == 0;
    } catch (IOException absent) {
      return false;
    }
  }

  public void install(String... arguments) throws Exception {
    run(
        Map.of(),
        Stream.concat(
                Stream.of("-m", "pip", "install", "--quiet", "--no-compile"), Stream.of(arguments))
            .toArray(String[]::new));
  }

  /** Returns what its Python printed. */
  public String run(Map<String, String> environment, String... arguments) throws Exception {
    return finish(start(environment, arguments));
  }

  record Running(Process process, Path output) {}

  Running start(Map<String, String> environment, String... arguments) throws IOException {
    return start(
        environment,
        Stream.concat(Stream.of(folder.resolve("bin/python").toString()), Stream.of(arguments))
            .toList());
  }

  private Running start(Map<String, String> environment, List<String> command) throws IOException {
    Path output =
        Files.createTempFile(
            Files.createDirectories(TestStack.CHECKOUT.resolve("e2e/target/python-output")),
            "",
            ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(PROJECT.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("SOLVEQ_"));
    // Without bytecode, each of dozens of processes would compile pandas and the tools anew.
    builder.environment().remove("PYTHONDONTWRITEBYTECODE");
    builder.environment().put("PYTHONPYCACHEPREFIX", BYTECODE.toString());
    builder.environment().putAll(environment);
    return new Running(builder.start(), output);
  }

  String finish(Running running) throws Exception {
    try {
      assertThat(running.process().waitFor(10, TimeUnit.MINUTES))
          .as("it ends: %s", running.output())
          .isTrue();
    } finally {
      running.process().descendants().forEach(ProcessHandle::destroyForcibly);
      running.process().destroyForcibly();
    }
    String output = Files.readString(running.output());
    assertThat(running.process().exitValue()).as(output).isZero();
    return output;
  }
}
