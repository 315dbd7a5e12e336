package io.solveq.e2e.kit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.plugins.LoadedVersions;
import io.solveq.common.Job;
import io.solveq.common.ModelInfo;
import io.solveq.common.internal.versions.JarFolder;
import io.solveq.common.internal.versions.ModelSource;
import io.solveq.e2e.compat.ReleaseRecords;
import io.solveq.e2e.support.Cli;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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

  /** The example as each release had it, and compiled it. */
  static List<Path> releases() throws IOException {
    return ReleaseRecords.recorded("plugin");
  }

  static Stream<Path> earlierReleases() throws IOException {
    return releases().stream().filter(release -> !release.endsWith("plugin-" + VERSION));
  }

  @Test
  void builtOutsideTheCheckoutWithOneMoreFileItIsSolvedByAStack() throws Exception {
    Path project = copy(TestStack.CHECKOUT.resolve("examples/plugin"), outside.resolve("roster"));
    Files.writeString(
        project.resolve("src/main/java/com/example/roster/ShortWeeks.java"), NEW_VARIANT);
    String output = build(project);
    assertThat(output).contains("Tests run: 2, Failures: 0, Errors: 0");
    assertThat(compilePath(output))
        .containsExactlyInAnyOrder(
            "solveq-kit", "jakarta.validation-api", "jackson-annotations", "jspecify");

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

  @ParameterizedTest
  @MethodSource("releases")
  void theJarThatAReleaseCompiledRunsUnchanged(Path release) throws IOException {
    Path plugins = Files.createDirectory(outside.resolve("plugins"));
    Files.copy(release.resolve("roster-1.jar"), plugins.resolve("roster-1.jar"));
    Path example = outside.resolve("week.json");
    ModelSource source = new ModelSource("roster", new JarFolder(plugins, 1).jars());
    Files.copy(new LoadedVersions(outside).get(source).example().source().open(), example);

    JsonNode job =
        new Cli(Map.of())
            .run(
                "solve", "roster", example, "--variant", "balanced", "--plugins", plugins, "--json")
            .expect(0)
            .json();

    assertThat(job.path("termination").asText()).isEqualTo("optimal");
    assertThat(job.path("objective").asDouble()).isEqualTo(3);
  }

  @ParameterizedTest
  @MethodSource("earlierReleases")
  void aReleasesProjectPassesItsTestsWithOnlyTheVersionChanged(Path release) throws Exception {
    Path project = copy(release.resolve("project"), outside.resolve("roster"));
    Path pom = project.resolve("pom.xml");
    Files.writeString(
        pom,
        Files.readString(pom).replaceFirst("<solveq.version>[^<]+", "<solveq.version>" + VERSION));

    assertThat(build(project)).contains("Tests run: 2, Failures: 0, Errors: 0");
  }

  /** The artifacts that the main source was compiled against, from Maven's debug output. */
  private static List<String> compilePath(String output) {
    String line =
        output.lines().filter(each -> each.contains("compilePath = ")).findFirst().orElseThrow();
    return Pattern.compile("/([^/]+)/[^/]+/[^/]+\\.jar")
        .matcher(line)
        .results()
        .map(jar -> jar.group(1))
        .toList();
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
                "mvn", "-B", "-X", "-s", settings.toString(), "-gs", settings.toString(), "package")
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
