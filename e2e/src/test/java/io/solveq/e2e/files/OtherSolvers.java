package io.solveq.e2e.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs glpsol and cbc. Without them a test is skipped, unless {@code CI} is true. */
public final class OtherSolvers {
  public static final Path GLPK_EXAMPLES =
      Path.of(System.getProperty("glpk.examples", "/usr/share/doc/glpk-utils/examples"));

  private static final Pattern GLPSOL_OPTIMUM =
      Pattern.compile("Status: +(?:INTEGER )?OPTIMAL\\s+Objective: +(?:\\S+ = )?(\\S+)");
  private static final Pattern CBC_OPTIMUM = Pattern.compile("Optimal - objective value (\\S+)");

  private OtherSolvers() {}

  public static void require(boolean present, String what) {
    if ("true".equals(System.getenv("CI"))) {
      assertThat(present).as("%s must be installed", what).isTrue();
    }
    assumeTrue(present, what + " is not installed");
  }

  public static void requireOnPath(String program) {
    require(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(directory -> Files.isExecutable(Path.of(directory, program))),
        program);
  }

  /** The optimum, or nothing if glpsol proves none. */
  static OptionalDouble glpsol(Path folder, String... arguments) {
    return run(
        folder,
        GLPSOL_OPTIMUM,
        "glpsol",
        Stream.concat(Stream.of(arguments), Stream.of("-o", "answer")));
  }

  static OptionalDouble cbc(Path folder, String... arguments) {
    return run(
        folder,
        CBC_OPTIMUM,
        "cbc",
        Stream.concat(Stream.of(arguments), Stream.of("solve", "solu", "answer")));
  }

  private static OptionalDouble run(
      Path folder, Pattern optimum, String program, Stream<String> arguments) {
    requireOnPath(program);
    Path answer = folder.resolve("answer");
    Path log = folder.resolve("log");
    try {
      Files.deleteIfExists(answer);
      Process process =
          new ProcessBuilder(Stream.concat(Stream.of(program), arguments).toList())
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      try {
        assertThat(process.waitFor(120, TimeUnit.SECONDS)).as("%s has ended", program).isTrue();
      } finally {
        process.destroyForcibly();
      }
      assertThat(answer).as(Files.readString(log, StandardCharsets.ISO_8859_1)).exists();
      Matcher found = optimum.matcher(Files.readString(answer, StandardCharsets.ISO_8859_1));
      return found.find()
          ? OptionalDouble.of(Double.parseDouble(found.group(1)))
          : OptionalDouble.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
