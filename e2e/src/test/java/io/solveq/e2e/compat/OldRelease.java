package io.solveq.e2e.compat;

import static org.awaitility.Awaitility.await;

import io.solveq.cli.stack.Ports;
import io.solveq.e2e.support.Cli;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.Shell;
import io.solveq.e2e.support.TestStack;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** An earlier release's own command, built from its commit. */
record OldRelease(Path program) {
  record Server(Cli.Running running, Http http) implements AutoCloseable {
    @Override
    public void close() {
      running.close();
    }
  }

  static OldRelease built(String commit) throws Exception {
    Path folder = TestStack.CHECKOUT.resolve("e2e/target/releases/" + commit);
    if (!Files.exists(folder.resolve("cli/target/solveq.built"))) {
      new Shell(folder)
          .run("git -C \"$1\" archive $2 | tar -x; ./solveq --version", TestStack.CHECKOUT, commit);
    }
    return new OldRelease(folder.resolve("cli/target/solveq/bin/solveq"));
  }

  Cli against(Http api) {
    return new Cli(program, Map.of("SOLVEQ_URL", api.uri().toString()));
  }

  void migrate(TestStack stores) {
    new Cli(program, settings(stores)).run("migrate").expect(0);
  }

  /** Its {@code api} or its {@code worker}, once that is ready. */
  Server start(String kind, TestStack stores) {
    int port = Ports.free();
    Map<String, String> settings = settings(stores);
    settings.put("SOLVEQ_HTTP_PORT", Integer.toString(port));
    Http http = new Http(URI.create("http://" + Ports.LOOPBACK + ":" + port));
    Cli.Running running = new Cli(program, settings).start(kind);
    await()
        .atMost(Duration.ofMinutes(2))
        .ignoreExceptions()
        .failFast(() -> !running.process().isAlive())
        .until(() -> http.get("/q/health/ready").status() == 200);
    return new Server(running, http);
  }

  private static Map<String, String> settings(TestStack stores) {
    Map<String, String> settings = new HashMap<>(stores.settings());
    settings.keySet().removeIf(name -> !name.matches("SOLVEQ_(DB|KAFKA)_.*"));
    settings.put("SOLVEQ_WORKER_NAME", "old");
    settings.put("SOLVEQ_DRAIN_SECONDS", "0");
    settings.put("SOLVEQ_PARENT_PID", Long.toString(ProcessHandle.current().pid()));
    return settings;
  }
}
