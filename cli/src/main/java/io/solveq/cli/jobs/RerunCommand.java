package io.solveq.cli.jobs;

import io.solveq.cli.outcome.JsonFlag;
import io.solveq.cli.requests.Inputs;
import io.solveq.cli.requests.QueueFlags;
import io.solveq.cli.requests.SolveFlags;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import io.solveq.common.internal.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "rerun",
    description = "Run an ended job again with changes, from its solution.",
    footer = {
      "%nExamples:",
      "  solveq rerun last --time-limit 10m",
      "  solveq rerun 3f2a --relax demand --omit 'capacity[P3]'",
      "  solveq rerun 3f2a tuesday.json"
    })
public final class RerunCommand extends JobCommand {
  @Parameters(
      index = "1..*",
      paramLabel = "FILE",
      description = "A new instance. Default: the parent's.")
  List<String> files = new ArrayList<>();

  @Mixin SolveFlags solve = new SolveFlags();
  @Mixin QueueFlags queue = new QueueFlags();
  @Mixin JsonFlag json = new JsonFlag();

  @Override
  int run(HttpTransport service, UUID job) {
    Inputs inputs = new Inputs(Json.MAPPER.createObjectNode(), Inputs.open(files));
    solve.applyTo(inputs.request());
    queue.applyTo(inputs.request());
    ServiceCall call =
        ServiceCall.post("jobs", job, "rerun").body(inputs.request(), inputs.uploads());
    return Following.start(service, call, queue, json);
  }
}
