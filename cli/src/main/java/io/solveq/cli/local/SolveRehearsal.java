package io.solveq.cli.local;

import io.solveq.catalog.internal.Catalog;
import io.solveq.cli.reports.JobReport;
import io.solveq.cli.stack.Installation;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Folders;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.settings.Machine;
import io.solveq.intake.internal.RequestReader;
import io.solveq.intake.internal.ValidRequest;
import io.solveq.solvers.internal.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;

/**
 * Runs the work of {@code solveq solve} and of its child in one process, so that bin/solveq can
 * archive the classes that the two load.
 */
final class SolveRehearsal {
  private SolveRehearsal() {}

  public static void main(String[] args) throws IOException {
    new CommandLine(new SolveCommand()).parseArgs("file", "--gap", "1%", "--time-limit", "1s");
    Catalog catalog = Catalog.bundled();
    Path scratch = Files.createTempDirectory("solveq-solve-");
    try {
      Engine engine = new Engine(catalog, Installation.nativeCache(scratch));
      for (String model : List.of("knapsack", "mip")) {
        ValidRequest request =
            new RequestReader(catalog)
                .read(
                    Json.MAPPER.createObjectNode().put("model", model),
                    List.of(catalog.find(model).orElseThrow().example()));
        solve(engine, request, request.spec(1, Machine.megabytes(), scratch));
      }
    } finally {
      Folders.delete(scratch);
    }
  }

  private static void solve(Engine engine, ValidRequest request, JobSpec spec) {
    LocalJob localJob = new LocalJob(request, spec.options(), event -> {});
    engine.handle(
        Json.read(Json.bytes(localJob.resumption(spec, List.of())), Command.class),
        report -> {
          localJob.add(Json.read(Json.bytes(report), Report.class));
          if (report instanceof Report.Finished end) {
            JobReport.result(localJob.job(end));
            Json.write(localJob.job(end));
          }
        });
  }
}
