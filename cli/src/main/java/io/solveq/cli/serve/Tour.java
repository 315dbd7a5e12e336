package io.solveq.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.cli.jobs.Following;
import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.Refusal;
import io.solveq.cli.reports.JobReport;
import io.solveq.cli.reports.ProgressLine;
import io.solveq.cli.terminal.Figures;
import io.solveq.cli.terminal.Screen;
import io.solveq.cli.terminal.Style;
import io.solveq.cli.terminal.TerminalTable;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import io.solveq.common.Job;
import io.solveq.common.JobRequest;
import io.solveq.common.JobState;
import io.solveq.common.ModelInfo;
import io.solveq.common.Solution;
import io.solveq.formats.internal.documents.Documents;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the demo shows. All of it goes through the HTTP API, as a user's requests would. */
record Tour(HttpTransport service) {
  private static final long SHOP_SEED = 7;
  private static final int SHOP_JOBS = 15;
  private static final Duration SHOP_TIME = Duration.ofSeconds(6);

  void run() {
    scheduleAShop();
    compareHikes();
    heading("3. Every job stays in the history");
    JobReport.history(service.items(ServiceCall.get("jobs"), Job.class).toList());
  }

  private void scheduleAShop() {
    long seconds = SHOP_TIME.toSeconds();
    heading("1. Schedule %d jobs in a job shop, for up to %d s".formatted(SHOP_JOBS, seconds));
    CatalogModel model = Catalog.bundled().find("jobshop").orElseThrow();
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
    TerminalTable<UUID> table =
        new TerminalTable<>(jobs).word("VARIANT", id -> solved(id).variant());
    for (ModelInfo.Objective goal : model.objectives()) {
      String title = goal.name().toUpperCase(Locale.ROOT);
      table.number(title, id -> Figures.number(solution(id).objectives().get(goal.name())));
    }
    table.text("PATH", this::path).print(Screen.OUT);
  }

  private String path(UUID id) {
    Stream<JsonNode> places = solution(id).solution().path("path").valueStream();
    return places.map(JsonNode::asText).collect(Collectors.joining(" → "));
  }

  private Solution solution(UUID id) {
    return service.read(ServiceCall.get("jobs", id, "solution"), Solution.class);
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
