package io.solveq.e2e.infrastructure;

import static org.awaitility.Awaitility.await;

import io.solveq.cli.stack.Ports;
import io.solveq.e2e.support.Http;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import org.awaitility.core.ConditionFactory;

/** An outside program that listens on loopback, with its files in a stack's folder. */
record Neighbour(Process process, int port) implements AutoCloseable {
  static ConditionFactory patiently() {
    return await().atMost(Duration.ofSeconds(90)).pollInterval(Duration.ofMillis(100));
  }

  static Neighbour start(Path folder, int port, String... command) throws IOException {
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("logs/" + command[0] + ".log").toFile())
            .start();
    patiently()
        .ignoreExceptions()
        .failFast(() -> !process.isAlive())
        .untilAsserted(() -> new Socket(Ports.LOOPBACK, port).close());
    return new Neighbour(process, port);
  }

  Http http() {
    return new Http(URI.create("http://" + Ports.LOOPBACK + ":" + port));
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
