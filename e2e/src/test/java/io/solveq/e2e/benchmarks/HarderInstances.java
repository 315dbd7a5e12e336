package io.solveq.e2e.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.e2e.benchmarks.ResultTable.Target;
import io.solveq.e2e.benchmarks.TimedSolver.Result;
import io.solveq.formats.internal.Reference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assertj.core.data.Percentage;

/**
 * The team beside each back end alone and beside {@code cbc} by hand, on the harder instances.
 * Every third instance of their manifest had no part in tuning, and is also reported apart.
 */
final class HarderInstances {
  private static final double LIMIT = 20;
  private static final String AUTO = "auto";
  private static final String BY_HAND = "cbc by hand";

  private record Instance(
      Reference.Row row, boolean heldOut, Map<String, Result> one, Map<String, Result> two) {}

  private HarderInstances() {}

  private static List<Reference.Row> rows(boolean linear) {
    List<String> notes = Reference.text("harder/manifest.tsv").lines().skip(1).toList();
    List<Reference.Row> all = Reference.rowsIn("harder/");
    return IntStream.range(0, all.size())
        .filter(i -> notes.get(i).contains("\tAn LP") == linear)
        .mapToObj(all::get)
        .toList();
  }

  /** A peer spends nothing on confirming, while {@code auto} has its defaults. */
  private static Map<String, ?> options(String solver, int threads) {
    return Map.of(
        "solver", solver, "threads", threads, "confirm", solver.equals(AUTO) ? AUTO : "never");
  }

  static void mixedIntegers(ResultTable results) {
    List<Instance> instances = new ArrayList<>();
    try (TimedSolver first = new TimedSolver();
        TimedSolver second = new TimedSolver()) {
      for (Reference.Row row : rows(false)) {
        instances.add(solve(row, instances.size() % 3 == 2, first, second));
      }
    }
    report(results, "", instances);
    report(results, ", held out", instances.stream().filter(Instance::heldOut).toList());
  }

  /** Runs on one thread go in pairs, so that none has a second core for its other work. */
  private static Instance solve(
      Reference.Row row, boolean heldOut, TimedSolver first, TimedSolver second) {
    Map<String, Result> one = new ConcurrentSkipListMap<>();
    for (List<String> pair :
        List.of(List.of(AUTO, "highs"), List.of("cbc", "scip"), List.of(BY_HAND, "cp-sat"))) {
      CompletableFuture<?> beside =
          CompletableFuture.runAsync(
              () -> one.put(pair.get(1), run(second, row, pair.get(1), 1)),
              task -> new Thread(task).start());
      one.put(pair.get(0), run(first, row, pair.get(0), 1));
      beside.join();
    }
    // The other two back ends cannot use a second thread.
    Map<String, Result> two = new TreeMap<>(one);
    for (String solver : List.of("highs", "cp-sat", BY_HAND, AUTO)) {
      two.put(solver, run(solver.equals(AUTO) ? first : second, row, solver, 2));
    }
    for (Map<String, Result> runs : List.of(one, two)) {
      StringJoiner line = new StringJoiner(", ");
      runs.forEach(
          (solver, run) ->
              line.add(
                  "%s %.1f s %.3f".formatted(solver, run.seconds(), primalIntegral(row, run))));
      ResultTable.note("%-18s %s: %s", row.path().getFileName(), runs == one ? 1 : 2, line);
    }
    return new Instance(row, heldOut, one, two);
  }

  private static Result run(TimedSolver process, Reference.Row row, String solver, int threads) {
    return solver.equals(BY_HAND)
        ? CbcByHand.solve(row, threads, LIMIT)
        : requireRight(row, solver, process.solve(row, options(solver, threads), LIMIT));
  }

  private static Result requireRight(Reference.Row row, String solver, Result result) {
    if (result.finished()) {
      assertThat(result.best())
          .as("%s on %s", solver, row)
          .isCloseTo(row.objective(), Percentage.withPercentage(0.0101));
    }
    return result;
  }

  private static void report(ResultTable results, String which, List<Instance> instances) {
    times(
        results, "MIPs, two threads" + which, instances.stream().map(Instance::two).toList(), 0.9);
    times(results, "MIPs, one thread" + which, instances.stream().map(Instance::one).toList(), 1.1);
    String what = "MIPs, two threads" + which + ": ";
    ToDoubleFunction<String> finished =
        solver -> instances.stream().filter(each -> each.two().get(solver).finished()).count();
    ToDoubleFunction<String> integral =
        solver ->
            instances.stream()
                .mapToDouble(each -> primalIntegral(each.row(), each.two().get(solver)))
                .average()
                .orElseThrow();
    Set<String> solvers = instances.get(0).two().keySet();
    String most = bestPeer(solvers, solver -> -finished.applyAsDouble(solver));
    beside(
        results, what + "finished, of " + instances.size(), most, finished, "", Target.atLeast(1));
    beside(
        results,
        what + "primal integral",
        bestPeer(solvers, integral),
        integral,
        "",
        Target.atMost(1));
    results.figure(
        what + "no solution where a peer has one",
        instances.stream()
            .map(Instance::two)
            .filter(runs -> runs.get(AUTO).solutions().isEmpty())
            .filter(runs -> runs.values().stream().anyMatch(run -> !run.solutions().isEmpty()))
            .count(),
        "instances",
        Target.atMost(0));
  }

  private static void times(
      ResultTable results, String what, List<Map<String, Result>> instances, double most) {
    List<Map<String, Result>> finished =
        instances.stream()
            .filter(runs -> runs.values().stream().anyMatch(Result::finished))
            .toList();
    ToDoubleFunction<String> mean =
        solver ->
            StatUtils.geometricMean(
                    finished.stream().mapToDouble(runs -> runs.get(solver).seconds() + 1).toArray())
                - 1;
    String peer = bestPeer(instances.get(0).keySet(), mean);
    beside(results, what + ": time, on " + finished.size(), peer, mean, "s", Target.atMost(most));
  }

  private static String bestPeer(Set<String> solvers, ToDoubleFunction<String> cost) {
    return solvers.stream()
        .filter(solver -> !solver.equals(AUTO))
        .min(Comparator.comparingDouble(cost))
        .orElseThrow();
  }

  private static void beside(
      ResultTable results,
      String what,
      String peer,
      ToDoubleFunction<String> figure,
      String unit,
      Target target) {
    results.ratio(
        what,
        "`" + peer + "`",
        figure.applyAsDouble(AUTO),
        figure.applyAsDouble(peer),
        unit,
        target);
  }

  /**
   * Berthold's: the mean over the limit of the best solution's gap to the optimum, which is 1 with
   * none.
   */
  private static double primalIntegral(Reference.Row row, Result run) {
    double area = 0;
    double since = 0;
    double gap = 1;
    for (Map.Entry<Double, Double> found : run.solutions().headMap(LIMIT, true).entrySet()) {
      area += gap * (found.getKey() - since);
      since = found.getKey();
      double scale = Math.max(Math.abs(found.getValue()), Math.abs(row.objective()));
      gap = Math.min(gap, Math.abs(found.getValue() - row.objective()) / scale);
    }
    return (area + gap * (LIMIT - since)) / LIMIT;
  }

  /** One run of each method picks the best, which then takes turns with the team. */
  static void linearPrograms(ResultTable results) throws Exception {
    try (TimedSolver team = new TimedSolver();
        TimedSolver alone = new TimedSolver()) {
      for (Reference.Row row : rows(true)) {
        Map<String, DoubleFunction<Result>> methods = new LinkedHashMap<>();
        Map<String, ?> interior =
            Map.of(
                "solver",
                "highs",
                "threads",
                2,
                "confirm",
                "never",
                "solver_parameters",
                Map.of("solver", "ipm"));
        methods.put("`highs`, interior point", limit -> alone.solve(row, interior, limit));
        methods.put("`" + BY_HAND + "`", limit -> CbcByHand.solve(row, 2, limit));
        for (String solver : List.of("cbc", "highs", "glop", "ipm", "pdlp", "scip")) {
          methods.put("`" + solver + "`", limit -> alone.solve(row, options(solver, 2), limit));
        }
        String best = "";
        double least = LIMIT;
        for (Map.Entry<String, DoubleFunction<Result>> method : methods.entrySet()) {
          Result run = method.getValue().apply(least);
          best = run.finished() ? method.getKey() : best;
          least = run.seconds();
        }
        DoubleFunction<Result> peer = methods.get(best);
        Measurements.Pairs pairs =
            Measurements.Pairs.of(
                5,
                () -> requireRight(row, AUTO, team.solve(row, options(AUTO, 2), LIMIT)).seconds(),
                () -> peer.apply(LIMIT).seconds());
        String name = row.path().getFileName().toString().split("\\.")[0];
        results.ratio("The LP `" + name + "`, two threads", best, pairs, "s", Target.atMost(1.2));
      }
    }
  }

  /** Beside the solver process of another build, on the instances that it solves in under 0.1 s. */
  static void quickModels(ResultTable results, String otherClasspath) throws Exception {
    try (TimedSolver ours = new TimedSolver();
        TimedSolver other = new TimedSolver(otherClasspath)) {
      Map<String, ?> options = options(AUTO, 2);
      Set<Reference.Row> quick = new LinkedHashSet<>();
      for (Reference.Row row : SolverChoice.referenceRows()) {
        if (Measurements.of(3, () -> other.solve(row, options, 0.3).seconds()).median() < 0.1) {
          quick.add(row);
        }
        Measurements.of(3, () -> ours.solve(row, options, 0.3).seconds());
      }
      Measurements.Pairs pairs =
          Measurements.Pairs.of(
              21, () -> meanTime(ours, quick, options), () -> meanTime(other, quick, options));
      results.ratio(
          quick.size() + " models that solve in under 0.1 s, two threads",
          "another build",
          pairs,
          "s",
          Target.atMost(1));
    }
  }

  private static double meanTime(
      TimedSolver solver, Set<Reference.Row> rows, Map<String, ?> options) {
    return rows.stream()
        .mapToDouble(row -> solver.solve(row, options, LIMIT).seconds())
        .average()
        .orElseThrow();
  }
}
