package io.solveq.e2e.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.catalog.internal.Catalog;
import io.solveq.e2e.benchmarks.ResultTable.Target;
import io.solveq.e2e.python.VirtualEnvironment;
import io.solveq.formats.internal.Reference;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The routing search beside PyVRP and OR-Tools' routing library, and how soon large problems have a
 * plan.
 */
final class VehicleRoutes {
  private static final int LIMIT = 30;
  private static final Map<String, Integer> ONE_THREAD = Map.of("threads", 1);

  /** Each gap is to the best known, in per cent. */
  private record Gaps(Reference.Row row, double ours, double pyvrp, double ortools) {}

  private VehicleRoutes() {}

  /** Runs go two at a time, so that none has a second core for its other work. */
  static void quality(ResultTable results) throws Exception {
    VirtualEnvironment python = VirtualEnvironment.withTools();
    python.install("pyvrp", "vrplib");
    List<Reference.Row> rows = Reference.rowsIn("routing/");
    List<Gaps> all = new ArrayList<>();
    ExecutorService two = Executors.newFixedThreadPool(2);
    try (TimedSolver solver = new TimedSolver()) {
      List<Future<Double>> ortools =
          two.invokeAll(rows.stream().map(row -> peer(python, "ortools", row)).toList());
      for (Reference.Row row : rows) {
        Future<Double> pyvrp = two.submit(peer(python, "pyvrp", row));
        double ours = gap(row, solver.solve(row, ONE_THREAD, LIMIT).best());
        all.add(new Gaps(row, ours, pyvrp.get(), ortools.get(all.size()).get()));
        ResultTable.note("%s", all.get(all.size() - 1));
      }
    } finally {
      two.shutdownNow();
    }
    report(results, all);
  }

  private static Callable<Double> peer(VirtualEnvironment python, String name, Reference.Row row) {
    return () ->
        gap(
            row,
            Double.parseDouble(
                python
                    .run(
                        Map.of("PYTHONWARNINGS", "ignore"),
                        "tests/benchmark_routing.py",
                        name,
                        row.kind(),
                        row.path().toString(),
                        "" + LIMIT)
                    .strip()));
  }

  private static double gap(Reference.Row row, double cost) {
    assertThat(cost).as("a plan for %s", row).isGreaterThan(row.objective() - 1e-6);
    return Math.rint(1e6 * (cost / row.objective() - 1)) / 1e4;
  }

  private static void report(ResultTable results, List<Gaps> all) {
    List<Gaps> x = all.stream().filter(each -> each.row.file().contains("X-")).toList();
    List<Gaps> timed = all.stream().filter(each -> each.row.file().contains("_10_")).toList();
    results.ratio(
        "Mean gap, the X instances",
        "PyVRP",
        mean(x, Gaps::ours),
        mean(x, Gaps::pyvrp),
        "%",
        Target.atMost(1));
    results.figure("Mean gap, the X instances", mean(x, Gaps::ours), "%", Target.atMost(1.2));
    results.figure(
        "Mean gap, 1,000 stops with time windows",
        mean(timed, Gaps::ours),
        "%",
        Target.atMost(mean(timed, Gaps::pyvrp) + 1));
    results.figure(
        "The worst gap of Solomon's three",
        all.stream()
            .filter(each -> each.row.kind().equals("solomon"))
            .mapToDouble(Gaps::ours)
            .max()
            .orElseThrow(),
        "%",
        Target.atMost(0.2));
    results.figure(
        "Instances on which OR-Tools is better",
        all.stream().filter(each -> each.ortools < each.ours).count(),
        "of " + all.size(),
        Target.atMost(0));
  }

  private static double mean(List<Gaps> gaps, ToDoubleFunction<Gaps> whose) {
    return gaps.stream().mapToDouble(whose).average().orElseThrow();
  }

  /** Each in a process that has not solved its model before. */
  static void firstPlans(ResultTable results) throws IOException {
    for (Reference.Row row : Reference.rowsIn("routing/")) {
      if (row.file().matches(".*(n1001|R1_10_4).*")) {
        firstPlan(results, "`" + row.path().getFileName() + "`", row, 2, 1000);
      }
    }
    firstPlan(results, "5,000 generated stops", generated("routing", 5000), 15, 4000);
    Reference.Row a280 = Reference.row("tsp/a280.tsp");
    earlyTour(results, "`a280`, above the optimum", a280, a280.objective());
    for (int size : List.of(200, 1000, 2000)) {
      Random random = new Random(size);
      Path file = Benchmarks.FOLDER.resolve("random.tsp");
      Files.writeString(
          file,
          IntStream.rangeClosed(1, size)
              .mapToObj(
                  node -> node + " " + random.nextInt(1_000_000) + " " + random.nextInt(1_000_000))
              .collect(
                  Collectors.joining(
                      "\n",
                      "TYPE: TSP\nDIMENSION: "
                          + size
                          + "\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n",
                      "\nEOF\n")));
      // The expected Held-Karp bound of random points, as fitted by Johnson, McGeoch and Rothberg
      // (1996).
      double bound =
          1e6
              * Math.sqrt(size)
              * (0.70805
                  + 0.52229 / Math.sqrt(size)
                  + 1.31572 / size
                  - 3.07474 / Math.pow(size, 1.5));
      earlyTour(
          results,
          size + " random points, above their expected bound",
          new Reference.Row(file.toString(), "tsp", "minimize", "hard", null),
          bound);
    }
  }

  private static Reference.Row generated(String model, int size) throws IOException {
    Path file = Benchmarks.FOLDER.resolve(model + ".json");
    try (InputStream content =
        Catalog.bundled().find(model).orElseThrow().generate(1, size).source().open()) {
      Files.copy(content, file);
    }
    return new Reference.Row(file.toString(), model, "minimize", "hard", null);
  }

  private static void firstPlan(
      ResultTable results, String what, Reference.Row row, double seconds, double megabytes)
      throws IOException {
    try (TimedSolver solver = new TimedSolver()) {
      results.figure(
          "The first plan for " + what,
          solver.solve(row, ONE_THREAD, seconds + 5).solutions().firstKey(),
          "s",
          Target.atMost(seconds));
      results.figure(
          "Peak memory for " + what, solver.peakMegabytes(), "MB", Target.atMost(megabytes));
    }
  }

  private static void earlyTour(
      ResultTable results, String what, Reference.Row row, double reference) {
    try (TimedSolver solver = new TimedSolver()) {
      Map.Entry<Double, Double> early =
          solver.solve(row, ONE_THREAD, 5).solutions().floorEntry(2.0);
      assertThat(early).as("a tour for %s", what).isNotNull();
      results.figure(
          "`tsp` after 2 s: " + what,
          100 * (early.getValue() / reference - 1),
          "%",
          Target.atMost(10));
    }
  }
}
