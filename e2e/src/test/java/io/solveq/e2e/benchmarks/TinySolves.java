package io.solveq.e2e.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.e2e.benchmarks.Measurements.Pairs;
import io.solveq.e2e.benchmarks.ResultTable.Target;
import io.solveq.e2e.jobs.Knapsacks;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;

/** Knapsacks of 20 items, each one different, as our jobs and as those of two job queues. */
final class TinySolves {
  private static final int ROUNDS = 5;
  private static final int SUBMITTERS = 4;
  private static final int JOBS_A_ROUND = 1000;
  private static final AtomicLong SEEDS = new AtomicLong(1000);
  private static final Random PHASES = new Random(1);

  private TinySolves() {}

  static void throughput(BenchmarkStack service, ResultTable results) throws Exception {
    try (JobQueue peer = JobQueue.dbScheduler(service, "throughput", Duration.ofMillis(20))) {
      Measurements.Measurement theirs =
          () ->
              JOBS_A_ROUND
                  / Measurements.seconds(
                      () -> {
                        long before = peer.finished();
                        submitAll(JOBS_A_ROUND, peer::submit);
                        peer.awaitFinished(before + JOBS_A_ROUND);
                      });
      Measurements.of(12, theirs);
      Map<String, Double> cpuMillis = new LinkedHashMap<>();
      Measurements.Measurement ours =
          () -> {
            Map<String, Double> before = Footprint.cpuSeconds(service);
            double rate = jobsPerSecond(service, JOBS_A_ROUND);
            Footprint.cpuSeconds(service)
                .forEach(
                    (part, used) ->
                        cpuMillis.merge(
                            part,
                            1e3 * (used - before.get(part)) / ROUNDS / JOBS_A_ROUND,
                            Double::sum));
            return rate;
          };
      Pairs pairs = Pairs.of(ROUNDS, ours, theirs);
      results.figure(
          "CPU for a tiny job, in ms",
          cpuMillis.entrySet().stream()
              .filter(part -> part.getValue() >= 0.05)
              .map(part -> String.format(Locale.ROOT, "%s %.1f", part.getKey(), part.getValue()))
              .collect(Collectors.joining(", ")));
      results.ratio(
          "Throughput, tiny solves", "db-scheduler", pairs, "a second", Target.atLeast(0.5));
    }
    results.figure(
        "Stored for a tiny job, with indexes",
        Footprint.bytesPerJob(service),
        "bytes",
        Target.NONE);
  }

  static double jobsPerSecond(BenchmarkStack service, int jobs) throws Exception {
    return jobs
        / Measurements.seconds(
            () -> {
              for (List<UUID> submitted :
                  submitAll(jobs, knapsack -> service.submit(knapsack.request()))) {
                service.awaitLast(submitted);
              }
            });
  }

  static void latency(BenchmarkStack service, ResultTable results) throws Exception {
    Measurements all = new Measurements();
    try (JobQueue peer = JobQueue.dbScheduler(service, "slow", Duration.ofMillis(500))) {
      beside(peer, 20, service, all, results, Target.atMost(0.1));
    }
    try (JobQueue peer = JobQueue.jobRunr(service)) {
      beside(peer, 5, service, all, results, Target.atMost(0.1));
    }
    try (JobQueue peer = JobQueue.dbScheduler(service, "quick", Duration.ofMillis(20))) {
      beside(peer, 60, service, all, results, Target.NONE);
      results.figure(
          "Idle CPU of " + peer.name() + ", with its Postgres connections",
          100 * peer.idleCpu(),
          "% of a core",
          Target.NONE);
    }
    results.figure(
        "Submit to result, 20-item knapsack, median", all.median(), "ms", Target.atMost(25));
    results.figure(
        "Submit to result, 20-item knapsack, 99th percentile",
        all.percentile(99),
        "ms",
        Target.NONE);
  }

  /** Each job comes after a random pause, so that it meets an idle worker anywhere in its poll. */
  private static void beside(
      JobQueue peer,
      int rounds,
      BenchmarkStack service,
      Measurements all,
      ResultTable results,
      Target target)
      throws Exception {
    submitAll(1000, peer::submit);
    peer.awaitFinished(1000);
    Measurements.Measurement ours =
        () -> {
          double millis = millisToResult(service);
          all.add(millis);
          return millis;
        };
    Measurements.Measurement theirs =
        () -> {
          Thread.sleep(50 + PHASES.nextLong(peer.poll().toMillis()));
          Knapsacks knapsack = next();
          long start = System.nanoTime();
          double objective = peer.awaitResult(peer.submit(knapsack)).value();
          double millis = 1e3 * Measurements.secondsSince(start);
          assertThat(objective).isEqualTo(knapsack.optimum());
          return millis;
        };
    Pairs pairs = Pairs.of(rounds, ours, theirs);
    results.ratio(
        "Submit to result, 20-item knapsack",
        peer.name(),
        pairs,
        pairs.ours().times(1 / pairs.peer().median()),
        "ms",
        target);
  }

  static double millisToResult(BenchmarkStack service) throws Exception {
    Thread.sleep(50 + PHASES.nextInt(50));
    Knapsacks knapsack = next();
    ObjectNode request = knapsack.request();
    long start = System.nanoTime();
    double objective = service.solve(request).objective();
    double millis = 1e3 * Measurements.secondsSince(start);
    assertThat(objective).isEqualTo(knapsack.optimum());
    return millis;
  }

  private interface Submitter {
    UUID submit(Knapsacks knapsack) throws IOException;
  }

  /** One commit for each job, from several threads. */
  private static List<List<UUID>> submitAll(int jobs, Submitter submitter) throws Exception {
    Callable<List<UUID>> share =
        () -> {
          List<UUID> submitted = new ArrayList<>();
          while (submitted.size() < jobs / SUBMITTERS) {
            submitted.add(submitter.submit(next()));
          }
          return submitted;
        };
    ExecutorService threads = Executors.newFixedThreadPool(SUBMITTERS);
    try {
      List<List<UUID>> submitted = new ArrayList<>();
      for (Future<List<UUID>> done : threads.invokeAll(Collections.nCopies(SUBMITTERS, share))) {
        submitted.add(done.get());
      }
      return submitted;
    } finally {
      threads.shutdown();
    }
  }

  private static Knapsacks next() {
    return Knapsacks.random(SEEDS.incrementAndGet(), 20);
  }
}
