package io.solveq.bus.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.Utils;

/** A real one-node Kafka cluster in this process. */
final class TestBroker implements AutoCloseable {
  private static final String PROPERTIES =
      """
      process.roles=broker,controller
      node.id=1
      listeners=PLAINTEXT://%1$s,CONTROLLER://%2$s
      controller.listener.names=CONTROLLER
      controller.quorum.voters=1@%2$s
      log.dirs=%3$s
      auto.create.topics.enable=false
      offsets.topic.replication.factor=1
      offsets.topic.num.partitions=1
      share.coordinator.state.topic.replication.factor=1
      share.coordinator.state.topic.min.isr=1
      share.coordinator.state.topic.num.partitions=1
      group.share.min.heartbeat.interval.ms=100
      group.share.heartbeat.interval.ms=100
      group.share.assignment.interval.ms=0
      log.cleaner.dedupe.buffer.size=8388608
      """;

  final String address;
  private final KafkaRaftServer server;

  TestBroker(Path folder) throws IOException {
    this(folder, "");
  }

  /**
   * {@code more} overrides the properties. In it, %1$s is the broker's address, and %2$s the
   * controller's.
   */
  TestBroker(Path folder, String more) throws IOException {
    String controller;
    try (ServerSocket first = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerSocket second = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      address = "127.0.0.1:" + first.getLocalPort();
      controller = "127.0.0.1:" + second.getLocalPort();
    }
    String file =
        Files.writeString(
                folder.resolve("broker.properties"),
                (PROPERTIES + more).formatted(address, controller, folder.resolve("log")))
            .toString();
    String[] format = {"format", "--config", file, "--cluster-id", Uuid.randomUuid().toString()};
    assertThat(StorageTool.execute(format, new PrintStream(OutputStream.nullOutputStream())))
        .isZero();
    server = new KafkaRaftServer(KafkaConfig.fromProps(Utils.loadProps(file)), Time.SYSTEM);
    server.startup();
  }

  @Override
  public void close() {
    server.shutdown();
  }
}
