package io.solveq.cli.jobs;

import io.solveq.cli.outcome.Exit;
import io.solveq.cli.terminal.Screen;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import java.util.UUID;
import picocli.CommandLine.Command;

@Command(
    name = "delete",
    description = "Remove an ended job from the history.",
    footer = {"%nExample:", "  solveq delete 3f2a"})
public final class DeleteCommand extends JobCommand {
  @Override
  int run(HttpTransport service, UUID job) {
    service.bytes(ServiceCall.delete("jobs", job));
    Screen.ERR.line("Deleted ", job);
    return Exit.DONE;
  }
}
