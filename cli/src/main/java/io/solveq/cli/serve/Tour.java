package io.solveq.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.cli.jobs.Following;
import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.Refusal;
import io.solveq.cli.reports.HistoryTable;
import io.solveq.cli.reports.JobReport;
import io.solveq.cli.reports.ProgressLine;
import io.solveq.cli.terminal.Figures;
import io.solveq.cli.terminal.Screen;
import io.solveq.cli.terminal.Style;
import io.solveq.cli.terminal.TerminalTable;
import io.solveq.cli.terminal.TerminalTable.Column;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import io.solveq.common.Job;
import io.solveq.common.JobRequest;
import io.solveq.common.JobState;
import io.solveq.common.ModelInfo;
import io.solveq.common.Solution;
import io.solveq.formats.internal.documents.Documents;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;

/** What the demo shows. All of it goes through the HTTP API, as a user's requests would. */
record Tour(HttpTransport service) {
  private static final long SHOP_SEED = 7;
  private static final int SHOP_JOBS = 15;
  private static final Duration SHOP_TIME = Duration.ofSeconds(6);

  void run() {
    scheduleAShop();
    compareHikes();
    heading("3. Every job stays in the history");
    HistoryTable.print(service.items(ServiceCall.get("jobs"), Job.class).toList());
  }

  private void scheduleAShop() {
    heading(
        "1. Schedule "
            + SHOP_JOBS
            + " jobs in a job shop, for up to "
            + SHOP_TIME.toSeconds()
            + " s");
    CatalogModel model = Catalog.load(List.of()).find("jobshop").orElseThrow();
    JobRequest.Builder request =
        JobRequest.builder(model.name())
            .instance(Documents.read(model.generate(SHOP_SEED, SHOP_JOBS)))
            .name("The week's orders")
            .threads(Math.min(8, Runtime.getRuntime().availableProcessors()))
            .timeLimit(SHOP_TIME);
    UUID id = submit(request);
    Following.progress(service, id, new ProgressLine(Screen.ERR));
    JobReport.result(solved(id));
  }

  private void compareHikes() {
    heading("2. Compare the variants of one model: three ways over a mountain");
    ModelInfo model = service.read(ServiceCall.get("models", "hiking"), ModelInfo.class);
    JsonNode map =
        service.json(ServiceCall.get("models", model.name(), "example")).required("instance");
    List<UUID> jobs =
        model.variants().stream()
            .map(
                variant ->
                    submit(JobRequest.builder(model.name()).variant(variant.name()).instance(map)))
            .toList();
    List<String> objectives = model.objectives().stream().map(ModelInfo.Objective::name).toList();
    List<Column> columns = new ArrayList<>(List.of(Column.word("VARIANT")));
    objectives.forEach(name -> columns.add(Column.number(name.toUpperCase(Locale.ROOT))));
    columns.add(Column.text("PATH"));
    TerminalTable table = new TerminalTable(columns);
    for (UUID id : jobs) {
      List<Object> row = new ArrayList<>(List.of(solved(id).variant()));
      Solution solution = service.read(ServiceCall.get("jobs", id, "solution"), Solution.class);
      objectives.forEach(name -> row.add(Figures.number(solution.objectives().get(name))));
      row.add(
          solution
              .solution()
              .path("path")
              .valueStream()
              .map(JsonNode::asText)
              .collect(Collectors.joining(" → ")));
      table.row(row.toArray());
    }
    table.print(Screen.OUT);
  }

  private UUID submit(JobRequest.Builder request) {
    ServiceCall call = ServiceCall.post("jobs").body(request.build(), List.of());
    return service.read(call.idempotencyKey(UUID.randomUUID().toString()), Job.class).id();
  }

  private Job solved(UUID id) {
    Job job = service.read(ServiceCall.get("jobs", id).query("wait", 60), Job.class);
    if (job.state() != JobState.SUCCEEDED || !job.verified()) {
      JobReport.result(job);
      throw new Refusal(Exit.FAILED, "the demo's " + job.model() + " job has no checked solution");
    }
    return job;
  }

  private static void heading(String text) {
    Screen.OUT.line();
    Screen.OUT.line(Style.STRONG.of(text));
  }
}
