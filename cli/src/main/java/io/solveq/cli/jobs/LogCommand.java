package io.solveq.cli.jobs;

import io.solveq.cli.outcome.Exit;
import io.solveq.cli.terminal.Screen;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import java.util.UUID;
import picocli.CommandLine.Command;

@Command(
    name = "log",
    description = "Print a job's build log and its solver's log.",
    footer = {"%nExample:", "  solveq log last | less"})
public final class LogCommand extends JobCommand {
  @Override
  int run(HttpTransport service, UUID job) {
    Screen.OUT.block(service.text(ServiceCall.get("jobs", job, "log")));
    return Exit.DONE;
  }
}
