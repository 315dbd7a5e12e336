package io.solveq.cli.studies;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.cli.outcome.JsonFlag;
import io.solveq.cli.remote.Ids;
import io.solveq.cli.remote.Listing;
import io.solveq.cli.remote.Service;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import java.util.UUID;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "study",
    description = "Run many jobs as one: compare, sweep, pareto, race or benchmark.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      NewStudyCommand.Compare.class,
      NewStudyCommand.Sweep.class,
      NewStudyCommand.Pareto.class,
      NewStudyCommand.Race.class,
      BenchmarkCommand.class
    },
    footer = {"%nExample:", "  solveq study compare hiking map.json"})
public final class StudyCommand {
  private static final String ID = "The study's id, the start of it, or `last`.";

  @Command(
      name = "show",
      description = "Show a study's results so far.",
      footer = {"%nExample:", "  solveq study show last --wait"})
  int show(
      @Parameters(paramLabel = "ID", description = ID) String id,
      @Option(names = "--wait", description = "Follow it to its end.") boolean wait,
      @Mixin JsonFlag json) {
    HttpTransport service = Service.connect();
    JsonNode study = service.json(ServiceCall.get("studies", Ids.study(service, id)));
    return StudyReport.print(wait ? StudyReport.follow(service, study) : study, json);
  }

  @Command(
      name = "cancel",
      description = "Stop a study and its jobs.",
      footer = {"%nExample:", "  solveq study cancel 3f2a"})
  void cancel(@Parameters(paramLabel = "ID", description = ID) String id, @Mixin JsonFlag json) {
    HttpTransport service = Service.connect();
    UUID study = Ids.study(service, id);
    service.bytes(ServiceCall.post("studies", study, "cancel"));
    StudyReport.print(service.json(ServiceCall.get("studies", study).query("wait", 15)), json);
  }

  @Command(
      name = "list",
      description = "List the latest studies.",
      footer = {"%nExample:", "  solveq study list -n 5"})
  void list(
      @Option(
              names = {"-n", "--limit"},
              paramLabel = "N",
              defaultValue = "20",
              description = "How many. Default: 20.")
          int limit,
      @Mixin JsonFlag json) {
    JsonNode page = Listing.fetch(Service.connect(), ServiceCall.get("studies"), limit);
    json.print(page, () -> StudyReport.list(page));
  }
}
