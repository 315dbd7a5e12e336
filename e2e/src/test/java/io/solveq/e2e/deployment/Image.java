package io.solveq.e2e.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.internal.Json;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A target of the Dockerfile, laid out below a folder, so that tests need no container engine. The
 * build stage is this checkout, and absolute paths are moved below the folder.
 */
final class Image {
  private final Path root;
  private final Map<String, String> environment = new HashMap<>();
  private List<String> entrypoint = List.of();
  private List<String> command = List.of();
  private List<String> healthCheck = List.of();
  private String user = "root";

  Image(String target, Path root) throws IOException {
    this.root = root;
    Files.createDirectories(root.resolve("plugins"));
    build(target);
  }

  static List<String> words(JsonNode list) {
    return list.valueStream().map(JsonNode::asText).toList();
  }

  String user() {
    return user;
  }

  ProcessBuilder run(List<String> arguments, Map<String, String> settings) {
    return process(
        Stream.concat(entrypoint.stream(), (arguments.isEmpty() ? command : arguments).stream())
            .toList(),
        settings);
  }

  boolean isHealthy(Map<String, String> settings) throws IOException {
    return process(healthCheck, settings).start().onExit().join().exitValue() == 0;
  }

  /** Every file outside the volume, with its size. */
  List<String> readOnlyFiles() throws IOException {
    try (Stream<Path> files = Files.walk(root.resolve("opt"))) {
      return files
          .filter(Files::isRegularFile)
          .map(f -> root.relativize(f) + " " + f.toFile().length())
          .sorted()
          .toList();
    }
  }

  private void build(String stage) throws IOException {
    List<String> lines = Files.readAllLines(TestStack.CHECKOUT.resolve("Dockerfile"));
    List<String[]> steps =
        lines.stream()
            .dropWhile(line -> !line.matches("FROM .* AS " + stage))
            .takeWhile(line -> !line.isEmpty())
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split(" ", 2))
            .toList();
    assertThat(steps).as("the stage " + stage).isNotEmpty();
    for (String[] step : steps) {
      String[] words = step[1].split(" ");
      switch (step[0]) {
        case "FROM" -> buildUnlessPulled(words[0]);
        case "COPY" ->
            copy(
                TestStack.CHECKOUT.resolve(words[1].substring("/src/".length())),
                Path.of(inside(words[2])));
        case "ENV" ->
            environment.put(
                step[1].split("=", 2)[0],
                step[1].split("=", 2)[1].replace("\"", "").replace("$PATH", System.getenv("PATH")));
        case "RUN" -> runUnlessForRoot(step[1]);
        case "VOLUME" -> Files.createDirectories(Path.of(inside(step[1])));
        case "ENTRYPOINT" -> entrypoint = list(step[1]);
        case "CMD" -> command = list(step[1]);
        case "HEALTHCHECK" -> healthCheck = list(step[1]);
        case "USER" -> user = step[1];
        default -> assertThat(step[0]).isEqualTo("EXPOSE");
      }
    }
  }

  private void buildUnlessPulled(String parent) throws IOException {
    if (!parent.contains(":")) {
      build(parent);
    }
  }

  private void runUnlessForRoot(String step) throws IOException {
    if (!step.startsWith("install -d")) {
      Process process = process(list(step), Map.of()).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.onExit().join().exitValue()).as(output).isZero();
    }
  }

  private ProcessBuilder process(List<String> words, Map<String, String> settings) {
    ProcessBuilder builder =
        new ProcessBuilder(words.stream().map(this::inside).toList()).directory(root.toFile());
    builder.environment().clear();
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    environment.forEach((key, value) -> builder.environment().put(key, inside(value)));
    settings.forEach((key, value) -> builder.environment().put(key, inside(value)));
    return builder;
  }

  private String inside(String value) {
    return value.startsWith("/") ? root + value : value;
  }

  private static List<String> list(String step) {
    return words(Json.read(step.substring(step.indexOf('[')), JsonNode.class));
  }

  static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(
            file,
            to.resolve(from.relativize(file)),
            java.nio.file.StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
  }
}
