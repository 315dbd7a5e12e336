package io.solveq.cli.jobs;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.JsonFlag;
import io.solveq.cli.remote.Service;
import io.solveq.cli.requests.Inputs;
import io.solveq.cli.requests.QueueFlags;
import io.solveq.cli.requests.SolveFlags;
import io.solveq.cli.terminal.Screen;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "submit",
    description = "Send a job to the service, and follow it to its end.",
    footer = {
      "%nExamples:",
      "  solveq submit plan.mps.gz --time-limit 90s --gap 1%%",
      "  solveq submit knapsack items.json --variant lightest -p keep=0.9",
      "  solveq submit request.json --label depot=north --detach"
    })
public final class SubmitCommand implements Callable<Integer> {
  @Parameters(arity = "1..*", paramLabel = "[MODEL] FILE", description = Inputs.HELP)
  List<String> arguments = List.of();

  @Mixin SolveFlags solve = new SolveFlags();
  @Mixin QueueFlags queue = new QueueFlags();

  @Option(names = "--dry-run", description = "Validate, and store nothing.")
  boolean dryRun;

  @Mixin JsonFlag json = new JsonFlag();

  @Override
  public Integer call() {
    Inputs inputs = Inputs.of(arguments);
    solve.applyTo(inputs.request());
    queue.applyTo(inputs.request());
    ServiceCall call = ServiceCall.post("jobs").body(inputs.request(), inputs.uploads());
    HttpTransport service = Service.connect();
    if (!dryRun) {
      return Following.start(service, call, queue, json);
    }
    JsonNode verdict = service.json(call.query("dry_run", true));
    json.print(
        verdict,
        () -> {
          verdict
              .path("warnings")
              .forEach(warning -> Screen.OUT.line("warning: ", warning.asText()));
          Screen.OUT.line("The request is valid.");
        });
    return Exit.DONE;
  }
}
