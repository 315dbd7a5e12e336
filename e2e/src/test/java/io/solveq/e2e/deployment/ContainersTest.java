package io.solveq.e2e.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import io.solveq.cli.stack.Ports;
import io.solveq.cli.stack.Processes;
import io.solveq.common.JobState;
import io.solveq.e2e.support.Endless;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the images' files with the commands and settings of each deployment, addresses aside. */
class ContainersTest {
  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final String KNAPSACK =
      "{\"model\": \"knapsack\", \"instance\": {\"weights\": [2], \"values\": [7], \"capacity\": 2}}";

  @TempDir static Path folder;

  private static TestStack stores;
  private static Map<String, Image> images;
  private final List<Process> started = new ArrayList<>();

  @BeforeAll
  static void layOutTheImagesAndStartTheStores() throws IOException {
    stores = TestStack.named("containers").apis(0).workers(0).build();
    stores.kafka().launch();
    // Not the stack's own start, which would migrate.
    stores.postgres().start();
    images =
        Map.of(
            "api",
            new Image("api", folder.resolve("api")),
            "worker",
            new Image("worker", folder.resolve("worker")));
    stores.kafka().awaitReady();
  }

  @AfterEach
  void stopTheContainers() {
    started.forEach(Process::destroy);
    Processes.awaitExit(started.stream().map(Process::toHandle).toList(), PATIENCE);
    started.forEach(Process::destroyForcibly);
  }

  @AfterAll
  static void stopTheStores() {
    stores.close();
  }

  @Test
  void theImagesAreNotRootAndTheWorkersHasItsLibrariesUnpacked() throws IOException {
    assertThat(images.values()).extracting(Image::user).containsOnly("10001:10001");
    assertThat(images.get("worker").readOnlyFiles())
        .anyMatch(file -> file.contains("/libjniortools."));
  }

  @Test
  void composesBrokerSettingsAreOnesThatKafkaHas() throws IOException {
    assertThat(Compose.resolve().container("kafka").settings().keySet())
        .map(name -> name.substring("KAFKA_".length()).toLowerCase(Locale.ROOT).replace('_', '.'))
        .isNotEmpty()
        .isSubsetOf(kafka.server.KafkaConfig.configDef().names());
  }

  @Test
  void aJobGoesThroughWhatComposeStarts() throws IOException {
    Compose compose = Compose.resolve();
    List<String> before = images.get("worker").readOnlyFiles();

    Http api =
        deploy(
            compose.container("migrate"),
            compose.container("api"),
            compose.container("worker"),
            Ports.free());

    assertThat(api.solve(KNAPSACK).objective()).isEqualTo(7);
    assertThat(images.get("worker").readOnlyFiles()).isEqualTo(before);
  }

  @Test
  void aJobGoesThroughWhatTheChartStartsAndItsScalerSeesTheLoad() throws Exception {
    Chart chart =
        Chart.render(
            "examples/minimal.yaml", "database.sslMode", "disable", "autoscaling.enabled", true);
    String worker = "Deployment/solveq-worker-default";
    int workerPort = Ports.free();
    Http api =
        deploy(
            chart.container("Job/solveq-migrate"),
            chart.container("Deployment/solveq-api"),
            chart.container(worker),
            workerPort);
    String query =
        chart
            .get("ScaledObject/solveq-worker-default")
            .at("/spec/triggers/0/metadata/query")
            .asText();

    assertThat(api.solve(KNAPSACK).objective()).isEqualTo(7);
    assertThat(stores.number(query)).isZero();

    List<UUID> jobs =
        Stream.of("default", "default", "default", "other")
            .map(pool -> api.submit(Endless.job().pool(pool).build()).id())
            .toList();
    jobs.subList(0, 2).forEach(id -> api.awaitJob(id, job -> job.state() == JobState.RUNNING));

    assertThat(stores.number(query)).isEqualTo(3);
    assertThat(firstPatchBySidecar(chart.pod(worker).at("/containers/1/command"), workerPort))
        .isEqualTo(
            "PATCH Bearer t-1 {\"metadata\":{\"annotations\":{\"controller.kubernetes.io/pod-deletion-cost\":\"2\"}}}");
    jobs.forEach(id -> api.post("/v1/jobs/" + id + "/cancel"));
  }

  /** Returns requests to the API, with a key that was made as the manual says. */
  private Http deploy(Container migrate, Container api, Container worker, int workerPort)
      throws IOException {
    finish(migrate, migrate.arguments());
    int apiPort = Ports.free();
    Process apiProcess = start(api, apiPort);
    Process workerProcess = start(worker, workerPort);
    String key = finish(api, List.of("keys", "create", "--tenant", "default", "--role", "admin"));
    awaitHealthy(api, apiProcess, apiPort);
    awaitHealthy(worker, workerProcess, workerPort);
    Http http = new Http(URI.create("http://127.0.0.1:" + apiPort));
    http.get("/v1/jobs").expect(401);
    return http.with("Authorization", "Bearer " + key.strip());
  }

  private Process start(Container container, int port) throws IOException {
    File log = stores.folder().resolve("logs/" + container.target() + ".log").toFile();
    Process process =
        images
            .get(container.target())
            .run(container.arguments(), here(container, port))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log))
            .start();
    started.add(process);
    return process;
  }

  private static void awaitHealthy(Container container, Process process, int port) {
    await()
        .atMost(PATIENCE)
        .failFast("see " + stores.folder(), () -> !process.isAlive())
        .until(() -> images.get(container.target()).isHealthy(here(container, port)));
  }

  private static String finish(Container container, List<String> arguments) throws IOException {
    Process process = images.get(container.target()).run(arguments, here(container, 0)).start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.onExit().join().exitValue()).as(err).isZero();
    return out;
  }

  private static Map<String, String> here(Container container, int port) {
    Map<String, String> settings = new HashMap<>(container.settings());
    for (String address :
        List.of("SOLVEQ_DB_URL", "SOLVEQ_DB_PASSWORD", "SOLVEQ_KAFKA_BOOTSTRAP_SERVERS")) {
      assertThat(settings).containsKey(address);
      settings.put(address, stores.settings().get(address));
    }
    settings.put("SOLVEQ_HTTP_HOST", Ports.LOOPBACK);
    settings.put("SOLVEQ_HTTP_PORT", String.valueOf(port));
    return settings;
  }

  /** A server on loopback stands in for Kubernetes's API. */
  private String firstPatchBySidecar(JsonNode command, int workerPort) throws Exception {
    CompletableFuture<String> patch = new CompletableFuture<>();
    HttpServer kubernetes = HttpServer.create(new InetSocketAddress(Ports.LOOPBACK, 0), 0);
    kubernetes.createContext(
        "/pod",
        exchange -> {
          String body =
              new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
          exchange.sendResponseHeaders(200, -1);
          patch.complete(
              exchange.getRequestMethod()
                  + " "
                  + exchange.getRequestHeaders().getFirst("Authorization")
                  + " "
                  + body);
        });
    kubernetes.start();
    try {
      Files.writeString(folder.resolve("token"), "t-1");
      Files.writeString(folder.resolve("ca.crt"), "");
      ProcessBuilder sidecar = new ProcessBuilder(Image.words(command));
      sidecar.environment().keySet().retainAll(Set.of("PATH"));
      sidecar.environment().put("ACCOUNT", folder.toString());
      sidecar.environment().put("HEALTH_URL", "http://127.0.0.1:" + workerPort + "/q/health/ready");
      sidecar
          .environment()
          .put("POD_URL", "http://127.0.0.1:" + kubernetes.getAddress().getPort() + "/pod");
      started.add(sidecar.start());
      return patch.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } finally {
      kubernetes.stop(0);
    }
  }
}
