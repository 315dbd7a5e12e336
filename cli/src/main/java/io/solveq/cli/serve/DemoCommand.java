package io.solveq.cli.serve;

import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.OnInterrupt;
import io.solveq.cli.remote.Service;
import io.solveq.cli.stack.Installation;
import io.solveq.cli.stack.Ports;
import io.solveq.cli.stack.Stack;
import io.solveq.cli.terminal.Screen;
import io.solveq.cli.terminal.Style;
import io.solveq.client.internal.Endpoint;
import io.solveq.common.internal.settings.WorkFolder;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(
    name = "demo",
    description = "Start a stack, solve two examples, show the history, and stop.",
    footer = "%nIt runs on a free port and in a temporary folder, which it removes.")
public final class DemoCommand implements Callable<Integer> {
  @Override
  public Integer call() throws IOException {
    Path folder = Files.createTempDirectory("solveq-demo-");
    // Postgres may run as another user, who must be able to pass through.
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx--x--x"));
    Stack stack = new Stack(Installation.current(), folder);
    Runnable cleanUp =
        () -> {
          stack.close();
          WorkFolder.delete(folder);
        };
    OnInterrupt stop = new OnInterrupt(cleanUp);
    try (stop) {
      Screen.OUT.line("Starting Postgres, Kafka, the API and a worker…");
      URI url = new LocalService(Ports.free(), 1, 2, null).start(stack);
      Screen.OUT.line(Style.GOOD.of("Solveq is ready at "), Style.STRONG.of(url.toString()));
      new Tour(Service.connect(new Endpoint(url, null))).run();
    } finally {
      cleanUp.run();
    }
    Screen.OUT.line();
    Screen.OUT.line(
        "The stack is stopped. For one that stays, with its web console: ",
        Style.STRONG.of("solveq up"));
    return Exit.DONE;
  }
}
