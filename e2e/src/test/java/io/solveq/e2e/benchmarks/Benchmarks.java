package io.solveq.e2e.benchmarks;

import static java.util.Objects.requireNonNull;

import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.e2e.support.TestStack;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Every benchmark, or those that {@code -Dbenchmarks=history,claims} names. The table goes to the
 * console and to e2e/target/benchmarks/table.md. docs/performance.md has the method.
 */
class Benchmarks {
  static final Path FOLDER = TestStack.CHECKOUT.resolve("e2e/target/benchmarks");

  private final List<String> chosen = List.of(System.getProperty("benchmarks", "true").split(","));
  private final ResultTable results = new ResultTable();

  private interface Benchmark {
    void run() throws Exception;
  }

  @Test
  void measure() throws Exception {
    WorkFolder.delete(FOLDER);
    Files.createDirectories(FOLDER);
    run("building", () -> ModelBuilding.measure(results));
    run("reading", () -> MpsReading.measure(results));
    onRequest("generating", () -> TextGeneration.measure(results));
    run("auto", () -> SolverChoice.onReferenceInstances(results));
    run("confirm", () -> SolverChoice.costOfConfirming(results));
    onRequest("auto-elsewhere", () -> SolverChoice.onOtherInstances(results));
    onRequest("routing", () -> VehicleRoutes.quality(results));
    onRequest("first-plans", () -> VehicleRoutes.firstPlans(results));
    onRequest("team", () -> HarderInstances.mixedIntegers(results));
    onRequest("team-lp", () -> HarderInstances.linearPrograms(results));
    onRequest(
        "team-quick",
        () ->
            HarderInstances.quickModels(
                results,
                requireNonNull(
                    System.getProperty("benchmarks.beside"),
                    "set -Dbenchmarks.beside to the lib/* of another build")));
    try (BenchmarkStack service = new BenchmarkStack()) {
      run("start", () -> Footprint.start(service, results));
      run("tiny", () -> TinySolves.throughput(service.warm(), results));
      run("idle", () -> Footprint.idle(service.warm(), results));
      run("latency", () -> TinySolves.latency(service.warm(), results));
      run("long", () -> new LongSolves(service.warm(), results).latency());
      run("short", () -> new LongSolves(service.warm(), results).throughput());
      run("solutions", () -> new LongSolves(service.warm(), results).manySolutions());
      run("reactions", () -> Reactions.measure(service.warm(), results));
      onRequest("pages", () -> LargePages.measure(service.started(), results));
      onRequest("cold", () -> NewStack.measure(service.warm(), results));
      onRequest("pulp", () -> ThroughPulp.measure(service.started(), results));
      run("claims", () -> ClaimDepth.measure(service, results));
      run("history", () -> HistoryDepth.measure(service, results));
    } finally {
      System.out.println(results.table());
      Files.writeString(FOLDER.resolve("table.md"), results.table());
    }
  }

  /** For those that would take the whole run past a quarter of an hour. */
  private void onRequest(String name, Benchmark benchmark) throws Exception {
    if (chosen.contains(name)) {
      run(name, benchmark);
    }
  }

  private void run(String name, Benchmark benchmark) throws Exception {
    if (chosen.contains("true") || chosen.contains(name)) {
      long start = System.nanoTime();
      benchmark.run();
      ResultTable.note("%s took %.0f s", name, Measurements.secondsSince(start));
    }
  }
}
