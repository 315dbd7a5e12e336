package io.solveq.cli.stack;

import io.solveq.db.internal.schema.Migrations;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Postgres, Kafka, API replicas and workers on loopback, each its own process, over one folder. */
public final class Stack implements AutoCloseable {
  private static final Duration SERVER_PATIENCE = Duration.ofSeconds(40);
  private static final Duration STORE_PATIENCE = Duration.ofSeconds(20);

  private final Installation installation;
  private final DataFolder data;
  private final Postgres postgres;
  private final Kafka kafka;
  private final List<Server> servers = new CopyOnWriteArrayList<>();
  private final Map<String, Integer> added = new HashMap<>();
  private boolean closed;

  /** Takes the folder and ends whatever a killed stack left running in it. Starts nothing. */
  public Stack(Installation installation, Path folder) {
    this(installation, folder, new Server.Tuning(Map.of(), List.of()));
  }

  public Stack(Installation installation, Path folder, Server.Tuning broker) {
    this.installation = installation;
    this.data = DataFolder.open(folder);
    this.postgres = new Postgres(installation, data);
    this.kafka = new Kafka(installation, data, broker);
  }

  public Postgres postgres() {
    return postgres;
  }

  public Kafka kafka() {
    return kafka;
  }

  /** Adds a replica, which is not yet started. */
  public synchronized Server addApi(int port, Server.Tuning tuning) {
    return add("api", port, tuning);
  }

  /** Adds a worker, which is not yet started. Workers are named worker-1, worker-2 and so on. */
  public synchronized Server addWorker(Server.Tuning tuning) {
    return add("worker", Ports.free(), tuning);
  }

  /** Stops a replica or a worker, and forgets it. Its name is not used again. */
  public void remove(StackPart server) {
    server.stop(SERVER_PATIENCE);
    servers.remove(server);
  }

  /** Starts every part that does not run, migrates the schema, and waits until all are ready. */
  public void start() {
    kafka.launch();
    postgres.launch();
    postgres.awaitReady();
    Migrations.migrate(postgres.url(), Postgres.USER, postgres.password());
    kafka.awaitReady();
    servers.forEach(StackPart::launch);
    servers.forEach(StackPart::awaitReady);
  }

  /** What an API or a worker needs to join this stack. */
  public Map<String, String> settings() {

    Map<String, String> settings =
        new HashMap<>(Postgres.settings(postgres.url(), postgres.password()));
    settings.put("SOLVEQ_KAFKA_BOOTSTRAP_SERVERS", kafka.bootstrapServers());
    settings.put("SOLVEQ_SOLVER_CLASSPATH", installation.solverClasspath());
    settings.put("SOLVEQ_NATIVE_DIR", Installation.nativeCache(data.resolve("cache")).toString());
    return settings;
  }

  /** Of a part that may be yet to start. */
  public Path logOf(String part) {
    return data.log(part);
  }

  public List<StackPart> parts() {
    return Stream.<StackPart>concat(Stream.of(postgres, kafka), servers.stream()).toList();
  }

  /** Servers go first, while they can still hand their jobs back. */
  public void stop() {
    StackPart.stopAll(servers, SERVER_PATIENCE);
    StackPart.stopAll(List.of(kafka, postgres), STORE_PATIENCE);
  }

  /** Stops for good. Safe to call while another thread is starting the stack. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      parts().forEach(StackPart::retire);
      stop();
      data.close();
    }
  }

  private Server add(String kind, int port, Server.Tuning tuning) {
    String name = kind + "-" + added.merge(kind, 1, Integer::sum);
    Map<String, String> environment = new HashMap<>(tuning.settings());
    if (kind.equals("worker")) {
      environment.putIfAbsent("SOLVEQ_WORKER_NAME", name);
    }
    Server.Tuning named = new Server.Tuning(environment, tuning.jvmOptions());
    Server server =
        new Server(data, name, installation.serverJar(kind), port, this::settings, named);
    if (closed) {
      server.retire();
    }
    servers.add(server);
    return server;
  }
}
