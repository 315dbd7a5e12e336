package io.solveq.cli.serve;

import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.OnInterrupt;
import io.solveq.cli.outcome.Refusal;
import io.solveq.cli.stack.Installation;
import io.solveq.cli.stack.Ports;
import io.solveq.cli.stack.Stack;
import io.solveq.cli.terminal.Figures;
import io.solveq.cli.terminal.Screen;
import io.solveq.cli.terminal.Style;
import io.solveq.client.internal.Endpoint;
import io.solveq.common.internal.Chores;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "up",
    description = "Run Postgres, Kafka, the API and workers here, until Ctrl-C.",
    footer = {
      "%nExamples:",
      "  solveq up",
      "  solveq up --port 8081 --data ./trial --plugins ./my-models"
    })
public final class UpCommand implements Callable<Integer> {
  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The API's port, on loopback. Default: 8080.")
  int port = 8080;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Where history and logs are kept. Default: ~/.local/share/solveq.")
  Path data = Installation.defaultData();

  @Option(names = "--workers", paramLabel = "N", description = "Worker processes. Default: 1.")
  int workers = 1;

  @Option(
      names = "--slots",
      paramLabel = "N",
      description = "Jobs that each worker runs at once. Default: 2.")
  int slots = 2;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "A folder of jars with your own models, which is watched.")
  @Nullable Path plugins;

  @Override
  public Integer call() throws InterruptedException {
    validate();
    long began = System.nanoTime();
    Supervisor supervisor = new Supervisor();
    Stack stack = new Stack(Installation.current(), data);
    OnInterrupt stop = new OnInterrupt(() -> stop(supervisor, stack));
    try (stack;
        stop;
        Chores chores = new Chores()) {
      Screen.ERR.line(
          "Starting Postgres, Kafka, the API and ", Figures.count(workers, "worker"), "…");
      PluginNews news = new PluginNews(stack.logOf("api-1"));
      URI url = new LocalService(port, workers, slots, plugins).start(stack);
      Screen.OUT.line(Style.GOOD.of("Solveq is ready at "), Style.STRONG.of(url.toString()));
      String took = Figures.seconds((System.nanoTime() - began) / 1e9);
      Screen.ERR.line(
          Style.FAINT.of(
              "It took " + took + ". Data and logs: " + data.toAbsolutePath().normalize()));
      if (!url.toString().equals(Endpoint.LOCAL)) {
        Screen.ERR.line(Style.FAINT.of("For the other commands: export SOLVEQ_URL=" + url));
      }
      Screen.ERR.line(Style.FAINT.of("Ctrl-C stops it."));
      chores.every(Duration.ofMillis(250), "relay of news about plugins", news);
      supervisor.watch(stack.parts());
    }
    return Exit.DONE;
  }

  /** Being asked to stop is this command's normal end, so its status is 0 and not the signal's. */
  private static void stop(Supervisor supervisor, Stack stack) {
    supervisor.retire();
    Screen.ERR.line("Stopping…");
    stack.close();
    Screen.ERR.line("Stopped.");
    Runtime.getRuntime().halt(Exit.DONE);
  }

  private void validate() {
    requireWithin("--port", port, 1, 65_535);
    requireWithin("--workers", workers, 0, 32);
    requireWithin("--slots", slots, 1, 128);
    if (plugins != null && !Files.isDirectory(plugins)) {
      throw Refusal.badInput("--plugins is " + plugins + ", but must be a folder of jars");
    }
    if (!Ports.isFree(port)) {
      String why = port < 1024 ? " is taken, or is not for ordinary users" : " is taken";
      throw new Refusal(Exit.FAILED, "port " + port + why + "; choose another with --port");
    }
  }

  private static void requireWithin(String option, int value, int min, int max) {
    if (value < min || value > max) {
      throw Refusal.badInput(
          "%s is %d, but must be from %d to %d".formatted(option, value, min, max));
    }
  }
}
