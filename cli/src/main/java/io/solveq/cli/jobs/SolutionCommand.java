package io.solveq.cli.jobs;

import static java.util.Objects.requireNonNullElse;

import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.JsonFlag;
import io.solveq.cli.outcome.Refusal;
import io.solveq.cli.remote.Ids;
import io.solveq.cli.reports.SolutionFormats;
import io.solveq.cli.terminal.Screen;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import io.solveq.common.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solution",
    description = "Print or save a job's best solution so far.",
    footer = {
      "%nExamples:",
      "  solveq solution 3f2a",
      "  solveq solution last -o plan.xlsx",
      "  solveq solution last --format csv --table schedule"
    })
public final class SolutionCommand extends JobCommand {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, json, csv, xlsx or sol. Default: as the file's name ends, or text.")
  @Nullable String format;

  @Option(names = "--table", paramLabel = "NAME", description = "The table to write as CSV.")
  @Nullable String table;

  @Option(names = "--file", paramLabel = "NAME", description = "A file that the model printed.")
  @Nullable String file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file.")
  @Nullable Path output;

  @Mixin JsonFlag json = new JsonFlag();

  @Override
  int run(HttpTransport service, UUID job) throws IOException {
    String chosen = chooseFormat();
    if (service.read(ServiceCall.get("jobs", job), Job.class).solutionCount() == 0) {
      String id = Ids.shorten(job);
      throw new Refusal(
          Exit.NO_SOLUTION, "job " + id + " has no solution; see: solveq status " + id);
    }
    ServiceCall call = ServiceCall.get("jobs", job, "solution").query("table", table);
    if (file != null) {
      call = call.query("file", file).query("format", format).acceptAny();
    } else if (!chosen.equals("json")) {
      call = call.query("format", chosen).acceptAny();
    }
    Consumer<String> warn = notice -> Screen.ERR.line("warning: ", notice);
    if (output != null) {
      Files.write(output, service.bytes(call, warn));
    } else if (chosen.equals("json")) {
      Screen.OUT.json(service.json(call));
    } else if (chosen.equals("text")) {
      Screen.OUT.block(service.text(call));
    } else {
      Screen.OUT.file(service.bytes(call, warn));
    }
    return Exit.DONE;
  }

  private String chooseFormat() {
    if (file != null) {
      return "text";
    }
    String named = output == null ? "text" : SolutionFormats.of(output);
    String implied = json.isSet() ? "json" : table != null ? "csv" : named;
    String chosen = requireNonNullElse(format, implied);
    if (!SolutionFormats.ALL.contains(chosen)) {
      throw Refusal.badInput(
          "--format is \""
              + chosen
              + "\", but must be one of "
              + String.join(", ", SolutionFormats.ALL));
    }
    if (json.isSet() && !chosen.equals("json")) {
      throw Refusal.badInput("--json and --format " + chosen + " differ; give one of them");
    }
    if (table != null && format == null && named.equals("xlsx")) {
      throw Refusal.badInput(
          "--table writes CSV, but "
              + output
              + " is named as a workbook; leave it out, or end the name in .csv");
    }
    if (chosen.equals("xlsx") && output == null && Screen.OUT.isTerminal()) {
      throw Refusal.badInput("a workbook cannot be shown here; save it with -o plan.xlsx");
    }
    return chosen;
  }
}
