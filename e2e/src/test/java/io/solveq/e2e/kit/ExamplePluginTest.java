package io.solveq.e2e.kit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Job;
import io.solveq.common.ModelInfo;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplePluginTest {
  /** What the example depends on. A new version of Solveq fails here until both follow it. */
  private static final String VERSION = "0.2.0";

  private static final String NEW_VARIANT =
      """
      package com.example.roster;

      import io.solveq.modeling.Formulation;
      import io.solveq.modeling.Variant;

      record ShortWeeks() implements Variant<Week, Duties> {
        @Override
        public void extend(Formulation f, Week week, Duties duties) {
          new Cheapest().extend(f, week, duties);
          f.constraints("short_week", week.staff(), p -> duties.ofPerson.at(p).sum().le(3));
        }
      }
      """;

  @TempDir Path outside;

  @Test
  void builtOutsideTheCheckoutWithOneMoreFileItIsSolvedByAStack() throws Exception {
    Path project = copy(TestStack.CHECKOUT.resolve("examples/plugin"), outside.resolve("roster"));
    Files.writeString(
        project.resolve("src/main/java/com/example/roster/ShortWeeks.java"), NEW_VARIANT);
    assertThat(build(project)).contains("Tests run: 2, Failures: 0, Errors: 0");

    try (TestStack stack =
        TestStack.named("example-plugin")
            .setting("SOLVEQ_PLUGINS", project.resolve("target").toString())
            .start()) {
      Http http = stack.http();
      ModelInfo roster = http.get("/v1/models/roster").expect(200).as(ModelInfo.class);
      ObjectNode request = (ObjectNode) http.get("/v1/models/roster/example").expect(200).json();
      request.remove(List.of("variant", "parameters"));

      assertThat(roster.variants())
          .extracting(ModelInfo.Variant::name)
          .containsExactly("cheapest", "balanced", "short_weeks");
      assertThat(roster.objectives())
          .extracting(ModelInfo.Objective::name)
          .containsExactlyInAnyOrder("wages", "busiest");
      Job cheapest = http.solve(request);
      assertThat(cheapest.objective()).isEqualTo(5 * 100 + 2 * 110);
      assertThat(cheapest.modelVersion()).isEqualTo("1");
      assertThat(http.solve(request.put("variant", "balanced")).objective()).isEqualTo(3);
      assertThat(http.solve(request.put("variant", "short_weeks")).objective())
          .isEqualTo(3 * 100 + 3 * 110 + 130);
    }
  }

  /**
   * Maven gets an empty repository with the kit installed in it. It takes all else from the
   * repository of this build, as from a mirror, so it needs no network and changes nothing there.
   */
  private String build(Path project) throws IOException, InterruptedException {
    Path repository = outside.resolve("repository");
    install(repository, "solveq", "pom", "pom.xml");
    for (String module : List.of("kit", "program", "common", "modeling")) {
      String artifact = "solveq-" + module;
      install(repository, artifact, "pom", module + "/pom.xml");
      install(repository, artifact, "jar", module + "/target/" + artifact + "-" + VERSION + ".jar");
    }
    Path settings =
        Files.writeString(
            outside.resolve("settings.xml"),
            """
            <settings>
              <localRepository>%s</localRepository>
              <mirrors><mirror><id>this-build</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors>
            </settings>"""
                .formatted(repository, Path.of(System.getProperty("localRepository")).toUri()));
    Path log = outside.resolve("maven.log");

    ProcessBuilder command =
        new ProcessBuilder(
                "mvn",
                "-B",
                "-ntp",
                "-s",
                settings.toString(),
                "-gs",
                settings.toString(),
                "package")
            .directory(project.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    command.environment().keySet().removeIf(name -> name.startsWith("MAVEN_"));
    command.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    Process build = command.start();
    try {
      assertThat(build.waitFor(3, TimeUnit.MINUTES)).as("Maven ends").isTrue();
    } finally {
      build.destroyForcibly();
    }
    String output = Files.readString(log);
    assertThat(output).contains("BUILD SUCCESS");
    return output;
  }

  private static void install(Path repository, String artifact, String type, String file)
      throws IOException {
    Path folder =
        Files.createDirectories(repository.resolve("io/solveq/" + artifact + "/" + VERSION));
    Files.copy(
        TestStack.CHECKOUT.resolve(file), folder.resolve(artifact + "-" + VERSION + "." + type));
  }

  private static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(path -> !path.startsWith(from.resolve("target"))).toList()) {
        Files.copy(file, to.resolve(from.relativize(file).toString()));
      }
    }
    return to;
  }
}
