package io.solveq.cli.serve;

import io.solveq.cli.stack.Installation;
import io.solveq.cli.stack.Ports;
import io.solveq.cli.stack.Server;
import io.solveq.cli.stack.Stack;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "up", description = "Run Postgres, Kafka, the API and workers until Ctrl-C.")
public final class UpCommand implements Callable<Integer> {
  @Option(names = "--port")
  private int port = 8080;

  @Option(names = "--data")
  private Path data = Installation.userHome().resolve(".local/share/solveq");

  @Option(names = "--workers")
  private int workers = 1;

  @Option(names = "--slots")
  private int slots = 2;

  @Option(names = "--plugins")
  private @Nullable Path plugins;

  @Override
  public Integer call() throws InterruptedException {
    if (!Ports.isFree(port)) {
      System.err.println("solveq: port " + port + " is taken; choose another with --port");
      return 1;
    }
    Map<String, String> settings =
        new HashMap<>(Map.of("SOLVEQ_SLOTS", "" + slots, "SOLVEQ_DRAIN_SECONDS", "0"));
    if (plugins != null) {
      settings.put("SOLVEQ_PLUGINS", plugins.toAbsolutePath().toString());
    }
    Stack stack = new Stack(Installation.current(), data, Map.of());
    Runtime.getRuntime().addShutdownHook(new Thread(stack::close));
    Server.Tuning tuning = new Server.Tuning(settings, List.of());
    Server api = stack.addApi(port, tuning);
    for (int i = 0; i < workers; i++) {
      stack.addWorker(tuning);
    }
    stack.start();
    System.out.println("Solveq is ready at " + api.uri());
    new CountDownLatch(1).await();
    return 0;
  }
}
