package io.solveq.e2e.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.ortools.sat.SatParameters.SearchBranching;
import io.solveq.e2e.benchmarks.Measurements.Pairs;
import io.solveq.e2e.benchmarks.ResultTable.Target;
import io.solveq.e2e.support.Http;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;

/**
 * Jobs beside the same solver in this JVM. A limit on effort, not on time, gives both the same
 * search, and each round tests that both end on the same objective.
 */
final class LongSolves {
  private static final int ROUNDS = 7;
  private static final double LONG_SECONDS = 2.2;
  private static final int SHORT_JOBS = 40;

  private final BenchmarkStack service;
  private final ResultTable results;
  private final Measurements outsideTheSolver = new Measurements();

  LongSolves(BenchmarkStack service, ResultTable results) {
    this.service = service;
    this.results = results;
  }

  void latency() throws Exception {
    PackingProblem problem = PackingProblem.random(1, 250, 10);
    CpSatSolve cpSat = CpSatSolve.taking(LONG_SECONDS, problem, true);
    results.ratio(
        "Submit to result, CP-SAT",
        "CP-SAT called directly",
        pairs(cpSat.request(), cpSat::direct),
        "s",
        Target.atMost(1.02));

    PackingProblem small = PackingProblem.random(2, 100, 25);
    Path file = Files.writeString(Benchmarks.FOLDER.resolve("packing.lp"), small.text());
    int nodes =
        (int) effortFor(LONG_SECONDS, 200, effort -> DirectSolvers.highs(file, (int) effort));
    ObjectNode request = small.request("highs", Map.of("mip_max_nodes", nodes));
    results.ratio(
        "Submit to result, HiGHS",
        "HiGHS called directly",
        pairs(request, () -> DirectSolvers.highs(file, nodes)),
        "s",
        Target.atMost(1.02));
    results.figure(
        "Of such a job's time, spent outside its solver process",
        outsideTheSolver.median(),
        "ms",
        Target.NONE);
  }

  /** In a fixed order, with no presolve and no LP, CP-SAT improves a knapsack in tiny steps. */
  void manySolutions() throws Exception {
    CpSatSolve solve = CpSatSolve.taking(LONG_SECONDS, PackingProblem.random(3, 1000, 1), false);
    Pairs pairs = pairs(solve.request(), solve::direct);
    UUID job = service.submit(solve.request());
    service.awaitEnd(job);
    String log = new Http(service.uri()).get("/v1/jobs/" + job + "/log").text();
    double rate =
        Pattern.compile("(?m)^#(\\d+) ")
                .matcher(log)
                .results()
                .mapToInt(line -> Integer.parseInt(line.group(1)))
                .max()
                .orElse(0)
            / pairs.ours().median();
    assertThat(rate).as("solutions a second").isGreaterThan(200);
    results.ratio(
        "A solve that finds " + ResultTable.digits(rate) + " solutions a second",
        "CP-SAT with no callback",
        pairs,
        "s",
        Target.atMost(1.05));
  }

  void throughput() throws Exception {
    PackingProblem problem = solvedIn(0.1);
    ObjectNode request = problem.request("auto", Map.of());
    double objective = toOptimality(problem);
    Measurements.Measurement ours =
        () -> {
          long start = System.nanoTime();
          List<UUID> jobs = new ArrayList<>();
          while (jobs.size() < SHORT_JOBS) {
            jobs.add(service.submit(request));
          }
          service.awaitLast(jobs);
          double seconds = Measurements.secondsSince(start);
          for (UUID job : jobs) {
            assertThat(service.awaitEnd(job).get("objective").asDouble()).isEqualTo(objective);
          }
          return SHORT_JOBS / seconds;
        };
    ExecutorService pool = Executors.newFixedThreadPool(BenchmarkStack.SLOTS);
    try {
      Measurements.Measurement bare =
          () ->
              SHORT_JOBS
                  / Measurements.seconds(
                      () ->
                          pool.invokeAll(
                              Collections.<Callable<Double>>nCopies(
                                  SHORT_JOBS, () -> toOptimality(problem))));
      Measurements.of(4, ours);
      results.ratio(
          "Throughput, 100 ms solves",
          "a thread pool",
          Pairs.of(ROUNDS, ours, bare),
          "a second",
          Target.atLeast(0.9));
    } finally {
      pool.shutdown();
    }
  }

  /** With the solver and the setting that {@code auto} chooses for a model of this size. */
  private static double toOptimality(PackingProblem problem) {
    return DirectSolvers.cpSat(problem, parameters -> parameters.setLinearizationLevel(2)).value();
  }

  private static PackingProblem solvedIn(double seconds) throws Exception {
    for (int seed = 0; seed < 200; seed++) {
      PackingProblem problem = PackingProblem.random(seed, 25 + seed % 15, 5);
      Measurements.Measurement solve = () -> Measurements.seconds(() -> toOptimality(problem));
      if (Math.abs(solve.take() / seconds - 1) < 0.15
          && Math.abs(Measurements.of(5, solve).median() / seconds - 1) < 0.07) {
        return problem;
      }
    }
    throw new AssertionError("No instance takes " + seconds + " s");
  }

  private record CpSatSolve(PackingProblem problem, double effort, boolean clever) {
    static CpSatSolve taking(double seconds, PackingProblem problem, boolean clever)
        throws Exception {
      return new CpSatSolve(
          problem,
          effortFor(
              seconds, seconds / 10, effort -> new CpSatSolve(problem, effort, clever).direct()),
          clever);
    }

    double direct() {
      return DirectSolvers.cpSat(
              problem,
              parameters ->
                  parameters
                      .setMaxDeterministicTime(effort)
                      .setCpModelPresolve(clever)
                      .setLinearizationLevel(clever ? 1 : 0)
                      .setSearchBranching(branching()))
          .value();
    }

    private SearchBranching branching() {
      return clever ? SearchBranching.AUTOMATIC_SEARCH : SearchBranching.FIXED_SEARCH;
    }

    ObjectNode request() {
      ObjectNode request =
          problem.request(
              "cp-sat",
              Map.of(
                  "max_deterministic_time",
                  effort,
                  "linearization_level",
                  clever ? 1 : 0,
                  "search_branching",
                  branching().name()));
      request.withObjectProperty("options").put("presolve", clever);
      return request;
    }
  }

  private Pairs pairs(ObjectNode request, DoubleSupplier direct) throws Exception {
    request.withObjectProperty("options").put("confirm", "never");
    double objective = service.solve(request).objective();
    Measurements.Measurement ours =
        () -> {
          long start = System.nanoTime();
          BenchmarkStack.Solved solved = service.solve(request);
          double seconds = Measurements.secondsSince(start);
          assertThat(solved.objective()).isEqualTo(objective);
          outsideTheSolver.add(1e3 * (seconds - solved.solveTime()));
          return seconds;
        };
    return Pairs.of(
        ROUNDS,
        ours,
        () ->
            Measurements.seconds(
                () -> assertThat(direct.getAsDouble()).isCloseTo(objective, within(1e-6))));
  }

  /** The effort at which a solve takes about so long on this machine. */
  private static double effortFor(double seconds, double guess, DoubleUnaryOperator solve)
      throws Exception {
    double effort = guess;
    for (int tries = 0; tries < 20; tries++) {
      double tried = effort;
      double took = Measurements.seconds(() -> solve.applyAsDouble(tried));
      if (took > seconds * 0.95 && took < seconds * 1.3) {
        return effort;
      }
      effort *= Math.min(8, seconds * 1.04 / took);
    }
    throw new AssertionError("No effort makes this solve take " + seconds + " s");
  }
}
