package io.solveq.cli.stack;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** An API replica or a worker. */
public final class Server extends StackPart {
  /** Settings that are laid over the stack's own, and options for the JVM. */
  public record Tuning(Map<String, String> settings, List<String> jvmOptions) {}

  private final Path jar;
  private final int port;
  private final Supplier<Map<String, String>> shared;
  private final Tuning tuning;

  Server(
      DataFolder data,
      String name,
      Path jar,
      int port,
      Supplier<Map<String, String>> shared,
      Tuning tuning) {
    super(data, name, "TERM");
    this.jar = jar;
    this.port = port;
    this.shared = shared;
    this.tuning = tuning;
  }

  /** A worker serves its health and metrics here. */
  public URI uri() {
    return URI.create("http://" + Ports.LOOPBACK + ":" + port);
  }

  public Path workFolder() {
    return data.resolve("work/" + name());
  }

  @Override
  ProcessBuilder prepare() throws IOException {
    Files.createDirectories(workFolder());
    // The folder of Vert.x's files would be left in /tmp after a kill.
    Path temporary = Files.createDirectories(data.resolve("work/" + name() + ".tmp"));
    List<String> command = new ArrayList<>();
    command.add(Installation.java());
    command.add("-XX:-UsePerfData");
    command.add("-XX:+ExitOnOutOfMemoryError");
    command.add("-Djava.io.tmpdir=" + temporary);
    command.addAll(tuning.jvmOptions());
    command.addAll(List.of("-jar", jar.toString()));
    ProcessBuilder builder = new ProcessBuilder(command).directory(temporary.toFile());
    Map<String, String> environment = builder.environment();
    // These describe some other Postgres or Kafka, or belong to the client commands.
    environment.keySet().removeIf(key -> key.matches("SOLVEQ_(DB_.*|KAFKA_.*|URL|API_KEY)"));
    environment.putAll(shared.get());
    environment.put("SOLVEQ_HTTP_HOST", Ports.LOOPBACK);
    environment.put("SOLVEQ_HTTP_PORT", String.valueOf(port));
    environment.put("SOLVEQ_WORK_DIR", workFolder().toString());
    environment.put("SOLVEQ_PARENT_PID", String.valueOf(ProcessHandle.current().pid()));
    environment.putAll(tuning.settings());
    return builder;
  }

  @Override
  boolean isReady() {
    try {
      HttpURLConnection probe =
          (HttpURLConnection)
              uri().resolve("/q/health/ready").toURL().openConnection(Proxy.NO_PROXY);
      probe.setConnectTimeout(1000);
      probe.setReadTimeout(10_000);
      try {
        return probe.getResponseCode() == 200;
      } finally {
        probe.disconnect();
      }
    } catch (IOException e) {
      return false;
    }
  }
}
