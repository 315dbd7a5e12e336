package io.solveq.e2e.benchmarks;

import io.solveq.formats.internal.Reference;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** The {@code cbc} program, as a whole process, with our default gap. */
final class CbcByHand {
  private static final String NUMBER = "(-?\\d[\\d.]*(?:e[+-]?\\d+)?)";
  private static final Pattern SOLUTION =
      Pattern.compile("Integer solution of " + NUMBER + " found .*\\(([\\d.]+) seconds\\)");

  private CbcByHand() {}

  /** Its solutions are read from its log, where they are minimized. */
  static TimedSolver.Result solve(Reference.Row row, int threads, double limit) {
    List<String> command = new ArrayList<>(List.of("cbc", "-import", row.path().toString()));
    command.addAll(
        List.of("-ratio", "1e-4", "-timeMode", "elapsed", "-sec", Double.toString(limit)));
    command.addAll(
        threads > 1 ? List.of("-threads", Integer.toString(threads), "-solve") : List.of("-solve"));
    Path output =
        Benchmarks.FOLDER.resolve("cbc-" + row.path().getFileName() + "-" + threads + ".log");
    try {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
      process.waitFor((long) (limit * 1e3) + 2000, TimeUnit.MILLISECONDS);
      double seconds = Measurements.secondsSince(start);
      process.destroyForcibly().waitFor();
      String log = Files.readString(output, StandardCharsets.ISO_8859_1);
      NavigableMap<Double, Double> solutions = new TreeMap<>();
      SOLUTION
          .matcher(log)
          .results()
          .forEach(
              found ->
                  solutions.put(Double.valueOf(found.group(2)), Double.valueOf(found.group(1))));
      boolean finished =
          seconds < limit && log.matches("(?s).*(Result - Optimal|\\nOptimal - objective).*");
      return new TimedSolver.Result(finished, finished ? seconds : limit, solutions);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
