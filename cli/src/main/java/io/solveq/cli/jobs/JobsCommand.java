package io.solveq.cli.jobs;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.cli.outcome.JsonFlag;
import io.solveq.cli.outcome.Refusal;
import io.solveq.cli.remote.Ids;
import io.solveq.cli.remote.Listing;
import io.solveq.cli.remote.Service;
import io.solveq.cli.reports.JobReport;
import io.solveq.cli.requests.Amounts;
import io.solveq.cli.requests.KeyValue;
import io.solveq.cli.terminal.Screen;
import io.solveq.cli.terminal.Style;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import io.solveq.common.Job;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "jobs",
    description = "List the history, newest first.",
    footer = {
      "%nExamples:",
      "  solveq jobs --state running",
      "  solveq jobs --model knapsack --label depot=north --since 2d"
    })
public final class JobsCommand implements Runnable {
  @Parameters(arity = "0..1", paramLabel = "TEXT", description = "Part of a name or a label.")
  @Nullable String text;

  @Option(names = "--model", paramLabel = "NAME", description = "Only this model.")
  @Nullable String model;

  @Option(
      names = "--model-version",
      paramLabel = "VERSION",
      description = "Only this version of it.")
  @Nullable String modelVersion;

  @Option(names = "--variant", paramLabel = "NAME", description = "Only this variant.")
  @Nullable String variant;

  @Option(
      names = "--state",
      paramLabel = "STATE",
      description = "queued, running, succeeded, failed or canceled.")
  @Nullable String state;

  @Option(
      names = "--termination",
      paramLabel = "WHY",
      description = "Such as optimal, time_limit or infeasible.")
  @Nullable String termination;

  @Option(
      names = {"-l", "--label"},
      paramLabel = "KEY=VALUE",
      description = "Only with this label.")
  List<String> labels = new ArrayList<>();

  @Option(names = "--pool", paramLabel = "NAME", description = "Only in this pool.")
  @Nullable String pool;

  @Option(names = "--parent", paramLabel = "ID", description = "Only the reruns of this job.")
  @Nullable String parent;

  @Option(names = "--study", paramLabel = "ID", description = "Only the jobs of this study.")
  @Nullable String study;

  @Option(
      names = "--since",
      paramLabel = "TIME",
      description = "A time in RFC 3339, or an age such as 2h.")
  @Nullable String since;

  @Option(names = "--until", paramLabel = "TIME", description = "The same, for the other end.")
  @Nullable String until;

  @Option(
      names = {"-n", "--limit"},
      paramLabel = "N",
      description = "How many. Default: 20.")
  int limit = 20;

  @Option(names = "--csv", description = "Export all that match as CSV.")
  boolean csv;

  @Mixin JsonFlag json = new JsonFlag();

  @Override
  public void run() {
    if (csv && json.isSet()) {
      throw Refusal.badInput("give --csv or --json, not both");
    }
    HttpTransport service = Service.connect();
    ServiceCall call = filtered(service);
    if (csv) {
      Screen.OUT.file(service.bytes(call.query("format", "csv").acceptAny()));
      return;
    }
    JsonNode page = Listing.fetch(service, call, limit);
    json.print(page, () -> print(page));
  }

  private ServiceCall filtered(HttpTransport service) {
    ServiceCall call =
        ServiceCall.get("jobs")
            .query("q", text)
            .query("model", model)
            .query("model_version", modelVersion)
            .query("variant", variant)
            .query("state", state)
            .query("termination", termination)
            .query("pool", pool)
            .query("parent_id", parent == null ? null : Ids.job(service, parent))
            .query("study_id", study == null ? null : Ids.study(service, study))
            .query("since", time(since))
            .query("until", time(until));
    for (String given : labels) {
      KeyValue label = KeyValue.parse("--label", given);
      call = call.query("label", label.key() + ":" + label.text());
    }
    return call;
  }

  /** What is not an age goes to the service as it is, to be read or refused there. */
  public static @Nullable String time(@Nullable String given) {
    if (given == null || !given.matches("(\\d{1,6}(ms|[smhd]))+")) {
      return given;
    }
    return Instant.now()
        .minusMillis(Math.round(1000 * new Amounts.Seconds().convert(given)))
        .toString();
  }

  private static void print(JsonNode page) {
    List<Job> jobs = Listing.items(page, Job.class);
    if (jobs.isEmpty()) {
      Screen.ERR.line("No job found. Send one with `solveq submit`.");
      return;
    }
    JobReport.history(jobs);
    if (page.hasNonNull("next_cursor")) {
      Screen.ERR.line(Style.FAINT.of("There are more; raise --limit to see them."));
    }
  }
}
