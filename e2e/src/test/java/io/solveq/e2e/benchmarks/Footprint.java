package io.solveq.e2e.benchmarks;

import io.solveq.cli.stack.Processes;
import io.solveq.db.internal.connection.DatabaseAddress;
import io.solveq.e2e.benchmarks.ResultTable.Target;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;

/** What a stack costs when nobody uses it. Reads Linux's /proc. */
final class Footprint {
  private static final int IDLE_SECONDS = 20;

  /** By a piece of the command line. */
  private static final List<Map.Entry<String, String>> PARTS =
      List.of(
          Map.entry("API", "/api/quarkus-run"),
          Map.entry("worker", "/worker/quarkus-run"),
          Map.entry("solver processes", "SolverMain"),
          Map.entry("Kafka", "BrokerMain"),
          Map.entry("Postgres", "postgres"),
          Map.entry("`solveq up`", "io.solveq.cli.Solveq"));

  private Footprint() {}

  static void start(BenchmarkStack service, ResultTable results) {
    results.figure(
        "`solveq up` to a ready stack, on a new data folder", service.restart(), "s", Target.NONE);
    results.figure("`solveq up` to a ready stack, again", service.restart(), "s", Target.NONE);
  }

  static void idle(BenchmarkStack service, ResultTable results) throws Exception {
    // What the last jobs left for Postgres to do is no part of idling.
    jdbi(service)
        .useHandle(handle -> List.of("vacuum analyze", "checkpoint").forEach(handle::execute));
    Thread.sleep(5000);
    Map<String, Double> before = cpuSeconds(service);
    Thread.sleep(IDLE_SECONDS * 1000L);
    Map<String, Double> after = cpuSeconds(service);
    for (Map.Entry<String, List<ProcessHandle>> part : parts(service).entrySet()) {
      double cores = (after.get(part.getKey()) - before.get(part.getKey())) / IDLE_SECONDS;
      long megabytes = part.getValue().stream().mapToLong(Footprint::kilobytes).sum() >> 10;
      results.figure(
          "Idle " + part.getKey(),
          String.format(Locale.ROOT, "%d MB, %.2f %% of a core", megabytes, 100 * cores));
    }
  }

  static double bytesPerJob(BenchmarkStack service) {
    String sql =
        "select sum(pg_total_relation_size(relid)) / (select count(*) from jobs) from pg_stat_user_tables";
    return jdbi(service).withHandle(handle -> handle.select(sql).mapTo(Double.class).one());
  }

  static Map<String, Double> cpuSeconds(BenchmarkStack service) {
    Map<String, Double> used = new LinkedHashMap<>();
    parts(service).forEach((part, processes) -> used.put(part, cpuSeconds(processes)));
    return used;
  }

  /** With that of their children that have ended, such as closed connections of Postgres. */
  static double cpuSeconds(List<ProcessHandle> processes) {
    return processes.stream()
            .map(process -> read(process, "stat"))
            .flatMap(
                stat ->
                    Stream.of(stat.substring(stat.lastIndexOf(')') + 1).strip().split(" "))
                        .skip(11)
                        .limit(4))
            .mapToLong(Long::parseLong)
            .sum()
        / 100.0;
  }

  /** The proportional set size, which counts a shared page once over all processes. */
  private static long kilobytes(ProcessHandle process) {
    return read(process, "smaps_rollup")
        .lines()
        .filter(line -> line.startsWith("Pss:"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
        .sum();
  }

  private static Map<String, List<ProcessHandle>> parts(BenchmarkStack service) {
    Map<String, List<ProcessHandle>> parts = new LinkedHashMap<>();
    PARTS.forEach(part -> parts.put(part.getKey(), new ArrayList<>()));
    for (ProcessHandle process : Processes.withDescendants(service.process())) {
      String line = read(process, "cmdline");
      PARTS.stream()
          .filter(part -> line.contains(part.getValue()))
          .findFirst()
          .ifPresent(part -> parts.get(part.getKey()).add(process));
    }
    return parts;
  }

  private static String read(ProcessHandle process, String file) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid(), file), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      if (process.isAlive()) {
        throw new UncheckedIOException(e);
      }
      return "";
    }
  }

  private static Jdbi jdbi(BenchmarkStack service) {
    DatabaseAddress address = service.database();
    return Jdbi.create(address.url(), address.user(), address.password());
  }
}
