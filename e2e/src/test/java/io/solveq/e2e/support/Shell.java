package io.solveq.e2e.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs outside programs in a folder, which also gets their output. */
public record Shell(Path folder) {
  /** The script has the arguments as $1 and so on. Fails, showing the output, if it does. */
  public void run(String script, Object... arguments) throws IOException, InterruptedException {
    Path output = Files.createDirectories(folder).resolve("output.txt");
    Process process =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of("sh", "-ec", script, "sh"),
                        Stream.of(arguments).map(Object::toString))
                    .toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(process.waitFor(20, TimeUnit.MINUTES)).as("it ends: %s", output).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(output)).isZero();
  }
}
