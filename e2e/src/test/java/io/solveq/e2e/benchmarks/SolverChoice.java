package io.solveq.e2e.benchmarks;

import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.Termination;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.Report;
import io.solveq.e2e.benchmarks.ResultTable.Target;
import io.solveq.e2e.files.OtherSolvers;
import io.solveq.formats.internal.Reference;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.solvers.internal.Engine;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * {@code auto} beside each back end and two other programs, on one thread, over the reference
 * instances that are not hard. Each peer is compared on the instances that it takes.
 */
final class SolverChoice {
  private static final int LIMIT_SECONDS = 5;
  private static final double SHIFT_SECONDS = 1;
  private static final int RESAMPLES = 1001;
  private static final List<String> BACK_ENDS = List.of("highs", "scip", "cp-sat", "glop", "pdlp");
  private static final List<String> PROGRAMS = List.of("cbc", "glpsol");

  private final Engine engine = new Engine(Catalog.bundled(), DirectSolvers.NATIVE_CACHE);

  private record Times(double auto, double peer) {}

  private SolverChoice() {}

  static void onReferenceInstances(ResultTable results) throws Exception {
    measure(
        results, referenceRows(), Stream.concat(BACK_ENDS.stream(), PROGRAMS.stream()).toList());
  }

  static List<Reference.Row> referenceRows() {
    return Reference.rows().stream()
        .filter(row -> !row.isHard() && !row.kind().equals("table"))
        .toList();
  }

  /**
   * With default options, and with time enough that no second opinion is cut short by the limit.
   */
  static void costOfConfirming(ResultTable results) throws Exception {
    SolverChoice choice = warm();
    List<Times> times = new ArrayList<>();
    for (Reference.Row row : referenceRows()) {
      Measurements.Pairs pairs =
          Measurements.Pairs.of(
              3,
              () -> choice.seconds(row, Map.of(), 60).orElseThrow(),
              () -> choice.seconds(row, Map.of("confirm", "never"), 60).orElseThrow());
      times.add(new Times(pairs.ours().median(), pairs.peer().median()));
      ResultTable.note("%-32s %s", row.path().getFileName(), times.get(times.size() - 1));
    }
    report(results, "confirm: never", times, Target.atMost(1.15));
  }

  private static SolverChoice warm() {
    SolverChoice choice = new SolverChoice();
    for (String solver : BACK_ENDS) {
      for (int round = 0; round < 20; round++) {
        choice.seconds(Reference.row("mps/afiro.mps.gz"), solver);
        choice.seconds(Reference.row("knapsack/pisinger_1_100.json"), solver);
      }
    }
    return choice;
  }

  /** GLPK's examples and generated instances, which have no optimum on record. */
  static void onOtherInstances(ResultTable results) throws Exception {
    List<String> peers = List.of("highs", "scip", "cp-sat");
    measure(results, generated(), peers);
    measure(results, glpkExamples(), peers);
  }

  private static List<Reference.Row> generated() throws IOException {
    List<Reference.Row> rows = new ArrayList<>();
    for (CatalogModel model : Catalog.bundled().models()) {
      for (int size : List.of(10, 40)) {
        InputFile instance = model.generate(7, size);
        Path file = Benchmarks.FOLDER.resolve(model.name() + "-" + size + "-" + instance.name());
        try (InputStream content = instance.source().open()) {
          Files.copy(content, file);
        }
        rows.add(new Reference.Row(file.toString(), model.name(), "", "optimal", null));
      }
    }
    return rows;
  }

  private static List<Reference.Row> glpkExamples() throws Exception {
    List<Reference.Row> rows = new ArrayList<>();
    try (Stream<Path> files = Files.list(OtherSolvers.GLPK_EXAMPLES)) {
      for (Path model : files.filter(file -> file.toString().endsWith(".mod")).sorted().toList()) {
        Path file = Benchmarks.FOLDER.resolve(model.getFileName() + ".lp");
        new ProcessBuilder(
                "glpsol", "--check", "--math", model.toString(), "--wlp", file.toString())
            .directory(Benchmarks.FOLDER.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor();
        // On a million rows, a solver that is left behind can hold a core for minutes.
        if (Files.exists(file)
            && Files.size(file) < 10_000_000
            && !Files.readString(file).contains("WARNING: PROBLEM HAS NO ROWS/COLUMNS")) {
          rows.add(new Reference.Row(file.toString(), "lp", "", "optimal", null));
        }
      }
    }
    return rows;
  }

  private static void measure(ResultTable results, List<Reference.Row> rows, List<String> peers)
      throws Exception {
    SolverChoice choice = warm();
    Map<String, List<Times>> byPeer = new LinkedHashMap<>();
    peers.forEach(peer -> byPeer.put(peer, new ArrayList<>()));
    for (Reference.Row row : rows) {
      double auto =
          choice.seconds(row, "auto").orElseThrow(() -> new AssertionError(row + " is refused"));
      StringBuilder line =
          new StringBuilder("%-32s auto %.3f".formatted(row.path().getFileName(), auto));
      for (String peer : byPeer.keySet()) {
        OptionalDouble seconds =
            PROGRAMS.contains(peer) ? outside(row, peer) : choice.seconds(row, peer);
        if (seconds.isPresent()) {
          byPeer.get(peer).add(new Times(auto, seconds.getAsDouble()));
          line.append(", %s %.3f".formatted(peer, seconds.getAsDouble()));
        }
      }
      ResultTable.note("%s", line);
    }
    byPeer.forEach(
        (peer, times) ->
            report(results, peer, times, Target.atMost(PROGRAMS.contains(peer) ? 1 : 1.1)));
  }

  /** The spread comes from drawing the instances again, since each is solved only once. */
  private static void report(ResultTable results, String peer, List<Times> times, Target target) {
    Measurements.Pairs means = new Measurements.Pairs(new Measurements(), new Measurements());
    means.ours().add(mean(times, Times::auto));
    means.peer().add(mean(times, Times::peer));
    Random random = new Random(1);
    Measurements ratios = new Measurements();
    for (int i = 0; i < RESAMPLES; i++) {
      List<Times> drawn = random.ints(times.size(), 0, times.size()).mapToObj(times::get).toList();
      ratios.add(mean(drawn, Times::auto) / mean(drawn, Times::peer));
    }
    results.ratio(
        "`auto`, " + times.size() + " instances",
        "`" + peer + "`",
        means,
        ratios.times(means.ratios().median() / ratios.median()),
        "s",
        target);
  }

  private static double mean(List<Times> times, ToDoubleFunction<Times> whose) {
    return StatUtils.geometricMean(
            times.stream().mapToDouble(whose).map(t -> t + SHIFT_SECONDS).toArray())
        - SHIFT_SECONDS;
  }

  /** From the file to the checked answer. Empty if the solver does not take the instance. */
  private OptionalDouble seconds(Reference.Row row, String solver) {
    return seconds(row, Map.of("solver", solver, "relative_gap", 0), LIMIT_SECONDS);
  }

  private OptionalDouble seconds(Reference.Row row, Map<String, Object> given, int limit) {
    JobSpec job = TimedSolver.job(row, given, limit);
    List<Report> reports = new CopyOnWriteArrayList<>();
    engine.handle(new Command.Validate(job), reports::add);
    if (reports.get(0) instanceof Report.Refusal) {
      return OptionalDouble.empty();
    }
    long start = System.nanoTime();
    engine.handle(
        new Command.Solve(job, limit, List.of(), null, false, null, List.of()), reports::add);
    double seconds = Measurements.secondsSince(start);
    Report.Finished end = (Report.Finished) reports.get(reports.size() - 1);
    boolean solved =
        (end.termination() == Termination.GAP_LIMIT
                || end.termination().toString().equals(row.status()))
            && (row.objective() == null
                || reports.stream()
                    .anyMatch(
                        report ->
                            report instanceof Report.Found found
                                && isPublished(row, found.answer().objective())));
    return OptionalDouble.of(solved ? Math.min(seconds, limit) : limit);
  }

  /** A whole process. Empty if it ends without the published answer: it has misread the file. */
  private static OptionalDouble outside(Reference.Row row, String program) throws Exception {
    if (!row.kind().matches("mps|lp")) {
      return OptionalDouble.empty();
    }
    Path output = Benchmarks.FOLDER.resolve(program + ".log");
    String file = row.path().toString();
    List<String> formats =
        program.equals("cbc")
            ? List.of("-import")
            : row.kind().equals("lp") ? List.of("--lp") : List.of("--freemps", "--mps");
    for (String format : formats) {
      List<String> command = new ArrayList<>(List.of(program, format, file));
      command.addAll(
          program.equals("cbc")
              ? List.of("-ratio", "0", "-solve")
              : List.of("--cuts", "-o", "/dev/stdout"));
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(
                  ProcessBuilder.Redirect.appendTo(Files.writeString(output, "").toFile()))
              .start();
      boolean ended = process.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS);
      double seconds = Measurements.secondsSince(start);
      process.destroyForcibly().waitFor();
      if (!ended || saysPublished(row, Files.readString(output, StandardCharsets.ISO_8859_1))) {
        return OptionalDouble.of(Math.min(seconds, LIMIT_SECONDS));
      }
    }
    return OptionalDouble.empty();
  }

  private static boolean saysPublished(Reference.Row row, String output) {
    if (row.objective() == null) {
      return Pattern.compile("(?i)infeasible|unbounded|NO (PRIMAL |DUAL )?FEASIBLE")
          .matcher(output)
          .find();
    }
    return Pattern.compile(
            "(?:Objective value:|Optimal objective|Objective: +(?:\\S+ =)?) *(-?\\d[\\d.]*(?:e[+-]?\\d+)?)")
        .matcher(output)
        .results()
        .anyMatch(found -> isPublished(row, Double.parseDouble(found.group(1))));
  }

  private static boolean isPublished(Reference.Row row, double objective) {
    return Math.abs(objective - row.objective()) <= 1e-5 * Math.max(1, Math.abs(row.objective()));
  }
}
