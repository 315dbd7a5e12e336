package io.solveq.e2e.versions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.plugins.JarSurveyor;
import io.solveq.catalog.internal.plugins.PluginJar;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.settings.Settings;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.common.internal.versions.JarSurvey;
import io.solveq.common.internal.versions.ModelFile;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.DatabaseAddress;
import io.solveq.db.internal.models.ModelVersions;
import io.solveq.db.internal.models.Publications;
import io.solveq.e2e.support.Cli;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.PackageStacks;
import io.solveq.e2e.support.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test on two API replicas that watch one folder, and two workers that have no folder. */
abstract class PublishingStack {
  static final Path FOLDER = TestStack.CHECKOUT.resolve("e2e/target/watched");
  private static TestStack instance;

  @TempDir Path elsewhere;
  TestStack stack;
  Http http;
  Cli cli;

  @BeforeEach
  void start() throws IOException {
    if (instance == null) {
      WorkFolder.delete(FOLDER);
      Map<String, String> watching =
          Map.of("SOLVEQ_PLUGINS", Files.createDirectories(FOLDER).toString());
      instance =
          TestStack.named("versions")
              .setting("SOLVEQ_PLUGINS", "")
              .setting("SOLVEQ_SLOTS", "1")
              .apis(0)
              .workers(2)
              .build();
      instance.addApi(watching);
      instance.addApi(watching);
      PackageStacks.afterPackageOf(
          PublishingStack.class,
          () -> {
            instance.close();
            instance = null;
          });
    }
    stack = instance.start();
    http = stack.http();
    Map<String, String> environment = new HashMap<>(stack.settings());
    environment.put("SOLVEQ_URL", http.uri().toString());
    cli = new Cli(environment);
  }

  static ConditionFactory patiently() {
    return await().atMost(Duration.ofSeconds(90)).pollInterval(Duration.ofMillis(50));
  }

  static ObjectNode order(String model, int demand) {
    ObjectNode request = Json.MAPPER.createObjectNode().put("model", model);
    request.putObject("instance").put("demand", demand);
    return request;
  }

  /** As {@code solveq publish} does, without its start. Returns the digest. */
  String publish(PluginJar... jars) {
    List<ModelFile> files =
        Stream.of(jars)
            .map(jar -> ModelFile.of(jar.writeTo(elsewhere.resolve(UUID.randomUUID() + ".jar"))))
            .toList();
    JarSurvey survey = JarSurveyor.survey(files, elsewhere);
    assertThat(survey.mistakes()).isEmpty();
    try (Database database = database()) {
      return new Publications(database, ModelVersions.EVERYONE)
          .publish(survey.models())
          .get(0)
          .source()
          .digest();
    }
  }

  void execute(String sql, Object... arguments) {
    try (Database database = database()) {
      database.execute(sql, arguments);
    }
  }

  private Database database() {
    return new Database(DatabaseAddress.of(new Settings(stack.settings())), 2);
  }

  /** Writes a jar into the watched folder, and returns the digest once that is current. */
  String drop(String model, PluginJar jar) {
    String before = currentDigest(model);
    jar.writeTo(FOLDER.resolve(model + ".jar"));
    return patiently().until(() -> currentDigest(model), digest -> !digest.equals(before));
  }

  String currentDigest(String model) {
    return http.get("/v1/models/" + model).json().path("digest").asText();
  }
}
