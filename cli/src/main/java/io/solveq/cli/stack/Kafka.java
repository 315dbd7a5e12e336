package io.solveq.cli.stack;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/** A one-node Kafka cluster with share groups. */
public final class Kafka extends StackPart {
  /** Always the same, so that connected clients carry on when the folder is lost. */
  private static final String CLUSTER_ID = "c29sdmVxLW9uZS1ub2RlLg";

  private final Installation installation;
  private final Server.Tuning tuning;
  private final int port = Ports.free();
  private final int controllerPort = Ports.free();

  Kafka(Installation installation, DataFolder data, Server.Tuning tuning) {
    super(data, "kafka", "TERM");
    this.installation = installation;
    this.tuning = tuning;
  }

  public String bootstrapServers() {
    return Ports.LOOPBACK + ":" + port;
  }

  /** Its topics. Without this folder it starts as a new, empty cluster. */
  public Path folder() {
    return data.resolve("kafka");
  }

  @Override
  ProcessBuilder prepare() throws IOException {
    Properties properties = new Properties();
    try (InputStream defaults = Kafka.class.getResourceAsStream("broker.properties")) {
      properties.load(defaults);
    }
    String controller = Ports.LOOPBACK + ":" + controllerPort;
    properties.put(
        "listeners", "PLAINTEXT://" + bootstrapServers() + ",CONTROLLER://" + controller);
    properties.put("advertised.listeners", "PLAINTEXT://" + bootstrapServers());
    properties.put("controller.quorum.voters", "1@" + controller);
    // Relative, because Kafka would split a path at its commas.
    properties.put("log.dirs", "log");
    properties.putAll(tuning.settings());
    Path file = data.resolve("run/broker.properties");
    try (OutputStream out = Files.newOutputStream(file)) {
      properties.store(out, "Written at every start");
    }
    List<String> command = new ArrayList<>(List.of(Installation.java()));
    command.addAll(tuning.jvmOptions());
    command.addAll(
        List.of(
            "-Xmx512m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-XX:+ExitOnOutOfMemoryError",
            "-Djava.net.preferIPv4Stack=true",
            "-cp",
            installation.brokerClasspath(),
            BrokerMain.class.getName(),
            file.toString(),
            CLUSTER_ID));
    return new ProcessBuilder(command).directory(DataFolder.createPrivate(folder()).toFile());
  }

  @Override
  boolean isReady() {
    // The broker opens its port only when it is ready to serve.
    return Ports.accepts(port);
  }
}
