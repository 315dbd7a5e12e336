package io.solveq.e2e.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.e2e.files.OtherSolvers;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The Compose file, as {@code docker-compose config} resolves it. */
record Compose(JsonNode services) {
  static Compose resolve() throws IOException {
    OtherSolvers.requireOnPath("docker-compose");
    // An empty file keeps a developer's own .env out of it.
    Path noSettings = Files.writeString(TestStack.CHECKOUT.resolve("e2e/target/empty.env"), "");
    ProcessBuilder builder =
        new ProcessBuilder("docker-compose", "--env-file", noSettings.toString(), "config")
            .directory(TestStack.CHECKOUT.toFile());
    builder.environment().keySet().removeIf(key -> key.startsWith("SOLVEQ_"));
    builder.environment().put("SOLVEQ_DB_PASSWORD", "from the operator");
    Process process = builder.start();
    byte[] resolved = process.getInputStream().readAllBytes();
    String complaints = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.onExit().join().exitValue()).as(complaints).isZero();
    return new Compose(Chart.YAML.readTree(resolved).required("services"));
  }

  Container container(String service) {
    JsonNode definition = services.required(service);
    Map<String, String> settings = new HashMap<>();
    definition
        .path("environment")
        .properties()
        .forEach(e -> settings.put(e.getKey(), e.getValue().asText()));
    return new Container(
        definition.at("/build/target").asText(), Image.words(definition.path("command")), settings);
  }
}
