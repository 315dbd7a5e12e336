package io.solveq.cli.local;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.JsonFlag;
import io.solveq.cli.outcome.Refusal;
import io.solveq.cli.reports.JobReport;
import io.solveq.cli.reports.ProgressLine;
import io.solveq.cli.reports.SolutionFormats;
import io.solveq.cli.requests.Inputs;
import io.solveq.cli.requests.SolveFlags;
import io.solveq.cli.stack.Installation;
import io.solveq.cli.terminal.Screen;
import io.solveq.common.Job;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Command.Render;
import io.solveq.common.internal.pipe.Command.Validate;
import io.solveq.common.internal.pipe.Folders;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.SolverProcess;
import io.solveq.common.internal.settings.Machine;
import io.solveq.common.internal.settings.Settings;
import io.solveq.intake.internal.RequestReader;
import io.solveq.intake.internal.ValidRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description = "Solve on this machine, with no service and no history.",
    footer = {
      "%nCtrl-C stops the search, and keeps the best solution.",
      "%nExamples:",
      "  solveq solve plan.lp --time-limit 90s -o plan.sol",
      "  solveq solve jobshop orders.txt --gap 5%% --log"
    })
public final class SolveCommand implements Callable<Integer> {
  private static final int SECONDS_TO_STOP = 15;

  @Parameters(arity = "1..*", paramLabel = "[MODEL] FILE", description = Inputs.HELP)
  List<String> arguments = List.of();

  @Mixin SolveFlags flags = new SolveFlags();

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "A folder of jars with your own models.")
  @Nullable Path plugins;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Save the solution as .csv, .xlsx, .sol, .json or text.")
  @Nullable Path output;

  @Option(names = "--table", paramLabel = "NAME", description = "The table to save as CSV.")
  @Nullable String table;

  @Option(
      names = "--file",
      paramLabel = "NAME",
      description = "With -o: save this file that the model prints.")
  @Nullable String file;

  @Option(names = "--log", description = "Show the build log and the solver's log.")
  boolean log;

  @Mixin JsonFlag json = new JsonFlag();

  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private volatile boolean searching;

  @Override
  public Integer call() throws IOException {
    // What a model's own code prints must not end up among the results.
    System.setOut(System.err);
    Inputs inputs = Inputs.of(arguments);
    flags.applyTo(inputs.request());
    requireWritableOutput();
    Optional<Path> folder = Optional.ofNullable(plugins).or(Settings.fromEnvironment()::plugins);
    Path scratch = Files.createTempDirectory("solveq-solve-");
    LocalSolver solver = new LocalSolver(launch(scratch));
    Runtime.getRuntime().addShutdownHook(new Thread(() -> finish(solver, scratch)));
    Catalog bundled = Catalog.bundled();
    Catalog catalog =
        folder.map(jars -> bundled.with(new LocalPlugins(jars, scratch))).orElse(bundled);
    ValidRequest request = new RequestReader(catalog).read(inputs.request(), inputs.files());
    if (request.options().memoryLimitMb() != null) {
      throw Refusal.badInput(
          "only a worker can hold memory_limit_mb; leave it out, or use `solveq submit`");
    }
    JobSpec spec =
        request.spec(Runtime.getRuntime().availableProcessors(), Machine.megabytes(), scratch);
    if (request.needsFormulation()) {
      solver.ask(new Validate(spec));
    }
    searching = true;
    try {
      int exit = run(solver, request, spec);
      status.complete(exit);
      return exit;
    } finally {
      searching = false;
    }
  }

  private static SolverProcess.Launch launch(Path scratch) {
    // The child shares the classes that bin/solveq has archived, which needs the same class path.
    String archive = System.getProperty("solveq.classes", "");
    return new SolverProcess.Launch(
        System.getProperty("java.class.path"),
        scratch,
        Installation.nativeCache(scratch),
        (int) (Runtime.getRuntime().maxMemory() >> 20),
        archive.isEmpty() ? List.of() : List.of("-XX:SharedArchiveFile=" + archive));
  }

  private int run(LocalSolver solver, ValidRequest request, JobSpec spec) throws IOException {
    ProgressLine line = new ProgressLine(Screen.ERR);
    LocalJob localJob = new LocalJob(request, spec.options(), line::show);
    Report.Finished end;
    try (line) {
      end = solver.solve(spec, localJob, ((Consumer<Report>) localJob::add).andThen(this::showLog));
    }
    Job job = localJob.job(end);
    ObjectNode whole = Json.MAPPER.valueToTree(job);
    whole.remove(List.of("id", "instance_hash"));
    whole.set("solution", Json.MAPPER.valueToTree(localJob.solution()));
    whole.set("explanation", Json.MAPPER.valueToTree(end.explanation()));
    json.print(whole, () -> report(job, localJob, end));
    if (output != null && localJob.answer().isPresent()) {
      Answer answer = localJob.answer().get();
      if (file != null && !answer.files().containsKey(file)) {
        throw Refusal.badInput(
            "the model printed no file named " + file + ", but " + answer.files().keySet());
      }
      switch (file != null ? "file" : SolutionFormats.of(output)) {
        case "file" -> Files.writeString(output, answer.files().get(file));
        case "text" -> Files.writeString(output, answer.text());
        case "json" -> Files.writeString(output, whole.get("solution").toPrettyString());
        default ->
            solver.ask(
                new Render(
                    spec,
                    answer.values(),
                    answer.solution(),
                    SolutionFormats.of(output),
                    table,
                    output.toString()));
      }
    }
    return Exit.of(job);
  }

  private void report(Job job, LocalJob localJob, Report.Finished end) {
    JobReport.result(job);
    if (localJob.answer().isPresent()) {
      Answer answer = localJob.answer().get();
      // With no history to go back to, only a solution that is saved may be cut short.
      JobReport.solutionText(answer.text(), output == null ? null : "see " + output);
      JobReport.violations(answer.violations());
      answer
          .files()
          .keySet()
          .forEach(
              name ->
                  Screen.ERR.line(
                      "The model printed the file ",
                      name,
                      ". To save it, add --file NAME -o FILE."));
    } else if (end.explanation() != null) {
      Screen.OUT.line();
      JobReport.explanation(end.explanation());
    }
  }

  private void showLog(Report report) {
    if (log && report instanceof Report.Log lines) {
      Screen.ERR.block(lines.text());
    }
  }

  /** On Ctrl-C, the JVM ends when this hook does, so it waits until the result is printed. */
  private void finish(LocalSolver solver, Path scratch) {
    boolean interrupted = searching;
    if (interrupted) {
      solver.cancel();
      status.completeOnTimeout(Exit.FAILED, SECONDS_TO_STOP, TimeUnit.SECONDS).join();
    }
    solver.close();
    Folders.delete(scratch);
    if (interrupted) {
      Runtime.getRuntime().halt(status.join());
    }
  }

  /** Checked before solving, so that a long solve is not lost to a wrong path. */
  private void requireWritableOutput() {
    if (table != null && (output == null || !SolutionFormats.of(output).equals("csv"))) {
      throw Refusal.badInput("--table goes with -o and a name that ends in .csv");
    }
    if (file != null && output == null) {
      throw Refusal.badInput("--file goes with -o");
    }
    if (output != null) {
      Path target =
          Files.exists(output) ? output : requireNonNull(output.toAbsolutePath().getParent());
      if (Files.isDirectory(output) || !Files.isWritable(target)) {
        throw Refusal.badInput(
            "cannot write " + output + "; name a file in a folder that you may write to");
      }
    }
  }
}
