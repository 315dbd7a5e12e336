package io.solveq.language;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What glpsol makes of a model: its matrix, or null if it refuses, and what the model printed. */
record Glpsol(Matrix matrix, List<String> printed, String log) {
  static final Path EXAMPLES = Path.of("/usr/share/doc/glpk-utils/examples");

  static void require() {
    assumeTrue(
        Files.isDirectory(EXAMPLES) || "true".equals(System.getenv("CI")),
        "glpsol and its examples are not installed");
  }

  static Glpsol generate(Path folder, String model, List<String> data)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of("glpsol", "--check", "--wglp", "out.glp", "-y", "printed", "-m", "plan.mod"));
    Files.writeString(folder.resolve("plan.mod"), model);
    for (int i = 0; i < data.size(); i++) {
      command.addAll(
          List.of("-d", Files.writeString(folder.resolve(i + ".dat"), data.get(i)).toString()));
    }
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return process.waitFor() != 0
        ? new Glpsol(null, List.of(), log)
        : new Glpsol(
            Matrix.ofGlpkFile(Files.readAllLines(folder.resolve("out.glp"))),
            Files.readAllLines(folder.resolve("printed")),
            log);
  }
}
