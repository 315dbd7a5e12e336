package io.solveq.cli.jobs;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.JsonFlag;
import io.solveq.cli.terminal.Screen;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.JobEvents;
import io.solveq.client.internal.ServiceCall;
import io.solveq.common.Job;
import java.util.UUID;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "watch",
    description = "Follow a job to its end. Ctrl-C leaves it running.",
    footer = {"%nExamples:", "  solveq watch 3f2a", "  solveq watch last --events | jq .objective"})
public final class WatchCommand extends JobCommand {
  @Option(names = "--events", description = "Print each event as a line of JSON, and nothing else.")
  boolean events;

  @Mixin JsonFlag json = new JsonFlag();

  @Override
  int run(HttpTransport service, UUID job) {
    ServiceCall fetch = ServiceCall.get("jobs", job);
    if (!events) {
      return Following.watch(service, service.read(fetch, Job.class), json);
    }
    try (Stream<JsonNode> stream = JobEvents.stream(service, job, 0)) {
      stream
          .takeWhile(event -> !Screen.OUT.isBroken())
          .forEach(event -> Screen.OUT.block(event.toString()));
    }
    return Exit.of(service.read(fetch, Job.class));
  }
}
