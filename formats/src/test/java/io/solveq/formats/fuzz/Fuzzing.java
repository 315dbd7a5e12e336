package io.solveq.formats.fuzz;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.solveq.common.internal.input.BadInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A short, seeded run of Jazzer over some parsers. For a long one, set {@code fuzz.seconds}, and
 * {@code fuzz.target} to one of them. Jazzer takes over its process, so it gets its own.
 */
public final class Fuzzing {
  private static final int SHORT_RUN = 1500;
  private static final String ONLY = System.getProperty("fuzz.target", "");

  /** A constant of an enum whose {@code fuzzerTestOneInput} calls {@link #feed}. */
  public interface Parser {
    String name();

    void read(byte[] data);

    void writeSeeds(Path folder) throws IOException;
  }

  private Fuzzing() {}

  /** Any input must be read, or refused with a reason. */
  public static void feed(Parser[] parsers, byte[] data) {
    for (Parser parser : chosen(parsers)) {
      try {
        parser.read(data);
      } catch (BadInput refusal) {
        if (refusal.faults().isEmpty()
            || refusal.faults().stream().anyMatch(f -> f.detail().isBlank())) {
          throw new AssertionError("A refusal gives no reason", refusal);
        }
      }
    }
  }

  public static void run(Parser[] parsers, Path corpus) throws IOException, InterruptedException {
    assumeFalse(chosen(parsers).isEmpty(), ONLY + " is not a target of this module");
    for (Parser parser : chosen(parsers)) {
      parser.writeSeeds(corpus);
    }
    Integer seconds = Integer.getInteger("fuzz.seconds");
    Path findings =
        Files.createDirectories(Path.of("target", "fuzz", ONLY.isEmpty() ? "all" : ONLY));
    Path log = findings.resolve("jazzer.log");
    List<String> command =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx512m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=" + (seconds == null ? 1 : 4),
            "-Dfuzz.target=" + ONLY,
            "-cp",
            System.getProperty("java.class.path"),
            "com.code_intelligence.jazzer.Jazzer",
            "--target_class=" + parsers[0].getClass().getName(),
            "--instrumentation_includes=io.solveq.**",
            "--custom_hook_includes=io.solveq.**",
            "-timeout=60",
            "-print_final_stats=1",
            seconds == null ? "-runs=" + SHORT_RUN : "-max_total_time=" + seconds,
            "-seed=" + (seconds == null ? 1 : 0),
            corpus.toString());
    Process jazzer =
        new ProcessBuilder(command)
            .directory(findings.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(jazzer.waitFor(300L + requireNonNullElse(seconds, 0), TimeUnit.SECONDS)).isTrue();
      String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      assertThat(jazzer.exitValue())
          .as(output.substring(Math.max(0, output.length() - 5000)))
          .isZero();
      assertThat(output).containsPattern("Done \\d{4,} runs");
    } finally {
      jazzer.destroyForcibly();
    }
  }

  private static List<Parser> chosen(Parser[] parsers) {
    return Stream.of(parsers)
        .filter(parser -> ONLY.isEmpty() || parser.name().equals(ONLY))
        .toList();
  }
}
