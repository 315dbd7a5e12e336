package io.solveq.cli.jobs;

import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.JsonFlag;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import java.util.UUID;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "cancel",
    description = "Stop a job, and keep its best solution.",
    footer = {"%nExample:", "  solveq cancel 3f2a"})
public final class CancelCommand extends JobCommand {
  private static final int SECONDS_TO_STOP = 15;

  @Mixin JsonFlag json = new JsonFlag();

  @Override
  int run(HttpTransport service, UUID job) {
    service.bytes(ServiceCall.post("jobs", job, "cancel"));
    show(service, ServiceCall.get("jobs", job).query("wait", SECONDS_TO_STOP), json);
    return Exit.DONE;
  }
}
