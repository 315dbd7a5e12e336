package io.solveq.e2e.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.cli.stack.Ports;
import io.solveq.cli.stack.Postgres;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.settings.Settings;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.db.internal.connection.DatabaseAddress;
import io.solveq.e2e.jobs.Knapsacks;
import io.solveq.e2e.support.Cli;
import io.solveq.e2e.support.TestPlugin;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;

/** {@code solveq up} as a user runs it, started on first use, and the lightest client of it. */
final class BenchmarkStack implements AutoCloseable {
  static final int SLOTS = 2;
  private static final int WARM_UP_JOBS = Integer.getInteger("benchmarks.warmUp", 10_000);

  private final Path data = Benchmarks.FOLDER.resolve("data");
  private final int port = Ports.free();
  private Cli.Running running;
  private boolean warm;

  /** Returns the seconds from the command to a ready stack. */
  double restart() {
    stop();
    long start = System.nanoTime();
    running =
        new Cli(Map.of())
            .start(
                "up",
                "--port",
                port,
                "--data",
                data,
                "--slots",
                SLOTS,
                "--plugins",
                TestPlugin.folder());
    running.awaitOutput("is ready");
    return Measurements.secondsSince(start);
  }

  /** Starts again with nothing stored. */
  void renew() {
    close();
    restart();
  }

  BenchmarkStack started() {
    if (running == null) {
      restart();
    }
    return this;
  }

  /** With its code compiled, as in a service that has been in use. */
  BenchmarkStack warm() throws Exception {
    started();
    for (int done = 0; !warm && done < WARM_UP_JOBS; done += 2000) {
      ResultTable.note("warming up: %.0f jobs a second", TinySolves.jobsPerSecond(this, 2000));
      for (int i = 0; i < 200; i++) {
        solve(Knapsacks.random(i, 20).request());
      }
    }
    warm = true;
    return this;
  }

  URI uri() {
    return URI.create("http://" + Ports.LOOPBACK + ":" + port);
  }

  ProcessHandle process() {
    return running.process().toHandle();
  }

  DatabaseAddress database() {
    started();
    return DatabaseAddress.of(new Settings(Postgres.settingsIn(data)));
  }

  /** An empty database in the same Postgres, and so with the same durability. */
  DatabaseAddress newDatabase(String name) {
    DatabaseAddress own = database();
    Jdbi.create(own.url(), own.user(), own.password())
        .useHandle(handle -> handle.execute("create database " + name));
    return new DatabaseAddress(
        own.url().replaceFirst("/postgres\\b", "/" + name), own.user(), own.password());
  }

  UUID submit(ObjectNode request) throws IOException {
    return UUID.fromString(call("/v1/jobs", Json.bytes(request)).get("id").asText());
  }

  /**
   * {@code solveTime} is what the solver process took, from reading the instance to the last check.
   */
  record Solved(double objective, double solveTime) {}

  /** Submits, waits, and fetches the solution. */
  Solved solve(ObjectNode request) throws IOException {
    JsonNode job = succeeded(call("/v1/jobs?wait=60", Json.bytes(request)));
    JsonNode solution = call("/v1/jobs/" + job.get("id").asText() + "/solution", null);
    assertThat(solution.get("verified").asBoolean()).isTrue();
    return new Solved(solution.get("objective").asDouble(), job.get("solve_time").asDouble());
  }

  JsonNode awaitEnd(UUID job) throws IOException {
    return call("/v1/jobs/" + job + "?wait=60", null);
  }

  /** Jobs start in order, and take about equally long, so the last ones end last. */
  void awaitLast(List<UUID> jobs) throws IOException {
    for (UUID job : jobs.subList(jobs.size() - SLOTS, jobs.size())) {
      succeeded(awaitEnd(job));
    }
  }

  private static JsonNode succeeded(JsonNode job) {
    assertThat(job.get("state").asText()).as(job::toString).isEqualTo("succeeded");
    return job;
  }

  /** The JDK's newer client takes several times the CPU, which the service would then lack. */
  JsonNode call(String path, byte[] body) throws IOException {
    var connection =
        (HttpURLConnection) URI.create(uri() + path).toURL().openConnection(Proxy.NO_PROXY);
    connection.setRequestProperty("Accept", "application/json");
    if (body != null) {
      connection.setDoOutput(true);
      connection.setRequestProperty("Content-Type", "application/json");
      connection.getOutputStream().write(body);
    }
    try (InputStream in = connection.getInputStream()) {
      return Json.read(in.readAllBytes(), JsonNode.class);
    }
  }

  private void stop() {
    if (running != null) {
      running.close();
    }
    warm = false;
  }

  @Override
  public void close() {
    stop();
    Stream.of("postgres", "kafka").map(data::resolve).forEach(WorkFolder::delete);
  }
}
