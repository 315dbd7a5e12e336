package io.solveq.e2e.benchmarks;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.Options;
import io.solveq.common.Termination;
import io.solveq.common.internal.Chores;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.SolverProcess;
import io.solveq.e2e.support.TestStack;
import io.solveq.formats.internal.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A warm solver process, as a worker's slot has one, that times what it is given. */
final class TimedSolver implements AutoCloseable {
  /** {@code seconds} is the limit unless it has {@code finished}. Solutions are by their time. */
  record Result(boolean finished, double seconds, NavigableMap<Double, Double> solutions) {
    double best() {
      return solutions.isEmpty() ? Double.NaN : solutions.lastEntry().getValue();
    }
  }

  private static final Catalog CATALOG = Catalog.bundled();
  private static final int MEMORY_MB = 8192;

  private final String classpath;
  private final BlockingQueue<Report> reports = new LinkedBlockingQueue<>();
  private SolverProcess process;

  TimedSolver() {
    this(TestStack.INSTALLATION.solverClasspath());
  }

  TimedSolver(String classpath) {
    this.classpath = classpath;
    start();
  }

  private void start() {
    process =
        SolverProcess.start(
            new SolverProcess.Launch(
                classpath, Benchmarks.FOLDER, DirectSolvers.NATIVE_CACHE, MEMORY_MB, List.of()),
            reports::add,
            how -> {});
    for (String solver : List.of("highs", "scip", "cp-sat")) {
      solve(Reference.row("knapsack/pisinger_1_100.json"), Map.of("solver", solver), 10);
    }
  }

  static JobSpec job(Reference.Row row, Map<String, ?> given, double limit) {
    CatalogModel model =
        CATALOG
            .find(
                row.kind().replaceAll("^(mps|lp)$", "mip").replaceAll("vrplib|solomon", "routing"))
            .orElseThrow();
    String variant = model.variants().get(0).name();
    Options options =
        Json.MAPPER.convertValue(
            Json.MAPPER.<ObjectNode>valueToTree(given).put("time_limit", limit), Options.class);
    return new JobSpec(
        model.name(),
        variant,
        model.parameters(variant, Json.MAPPER.createObjectNode()),
        List.of(),
        SolveOptions.of(options, 1, MEMORY_MB),
        "",
        List.of(
            new JobSpec.PipedFile(
                row.path().getFileName().toString(), null, row.path().toString())),
        null,
        null,
        null);
  }

  /** From the file to the checked answer. A solver that refuses the instance finishes nothing. */
  Result solve(Reference.Row row, Map<String, ?> options, double limit) {
    NavigableMap<Double, Double> solutions = new TreeMap<>();
    process.send(
        new Command.Solve(
            job(row, options, limit), limit, List.of(), null, false, null, List.of()));
    boolean hadTeam = false;
    while (true) {
      Report report = next(limit + 30);
      if (report instanceof Report.Found found) {
        solutions.put(found.time(), found.answer().objective());
      } else if (report instanceof Report.Teamwork) {
        hadTeam = true;
      } else if (report instanceof Report.Finished end) {
        if (end.solverHangs()) {
          close();
          start();
        }
        if (hadTeam) {
          // Its members stop, and are replaced, in the time of whatever is measured next.
          Chores.pause(Duration.ofSeconds(1));
        }
        boolean finished =
            end.termination() == Termination.GAP_LIMIT
                || end.termination().toString().equals(row.status());
        return new Result(finished, finished ? Math.min(limit, end.time()) : limit, solutions);
      }
    }
  }

  double peakMegabytes() throws IOException {
    return Files.readAllLines(Path.of("/proc/" + process.pid(), "status")).stream()
            .filter(line -> line.startsWith("VmHWM:"))
            .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
            .sum()
        * 1.024e-3;
  }

  private Report next(double seconds) {
    try {
      return requireNonNull(
          reports.poll((long) seconds, TimeUnit.SECONDS), "the solver process is silent");
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    process.kill();
    process.close();
  }
}
