package io.solveq.cli.jobs;

import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.JsonFlag;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import java.util.UUID;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "status",
    description = "Show how far a job has come.",
    footer = {"%nExamples:", "  solveq status 3f2a", "  solveq status last --json"})
public final class StatusCommand extends JobCommand {
  @Mixin JsonFlag json = new JsonFlag();

  @Override
  int run(HttpTransport service, UUID job) {
    return Exit.of(show(service, ServiceCall.get("jobs", job), json));
  }
}
