package io.solveq.modeling.fuzz;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A short, seeded run of Jazzer over all targets. For a long one, set {@code fuzz.seconds}, and
 * {@code fuzz.target} to one of them. Jazzer takes over its process, so it gets its own.
 */
class FuzzTest {
  private static final int SHORT_RUN = 1500;

  @Test
  void mutatedFilesAreReadOrRefusedWithAReason(@TempDir Path corpus) throws Exception {
    String only = System.getProperty("fuzz.target");
    Integer seconds = Integer.getInteger("fuzz.seconds");
    for (Target target : only == null ? List.of(Target.values()) : List.of(Target.valueOf(only))) {
      target.writeSeeds(corpus);
    }
    Path findings =
        Files.createDirectories(Path.of("target", "fuzz", requireNonNullElse(only, "all")));
    Path log = findings.resolve("jazzer.log");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=" + (seconds == null ? 1 : 4),
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Target.class.getName(),
                "--instrumentation_includes=io.solveq.modeling.internal.**",
                "--custom_hook_includes=io.solveq.modeling.internal.**",
                "-timeout=60",
                "-print_final_stats=1",
                seconds == null ? "-runs=" + SHORT_RUN : "-max_total_time=" + seconds,
                "-seed=" + (seconds == null ? 1 : 0),
                corpus.toString()));
    if (only != null) {
      command.add("--target_args=" + only);
    }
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
}
