package io.solveq.cli.studies;

import io.solveq.cli.remote.Ids;
import io.solveq.cli.terminal.Figures;
import io.solveq.cli.terminal.Screen;
import io.solveq.cli.terminal.Style;
import io.solveq.cli.terminal.TerminalTable;
import io.solveq.common.Benchmark;
import java.util.Objects;

/** A benchmark's rows and its summary, written out for people. */
final class BenchmarkReport {
  private BenchmarkReport() {}

  static void print(Benchmark benchmark) {
    TerminalTable<Benchmark.Row> rows = new TerminalTable<>(benchmark.rows());
    rows.word("JOB", row -> Ids.shorten(row.jobId()))
        .extras(true)
        .text("NAME", Benchmark.Row::name)
        .extras(false);
    for (Benchmark.Contender contender : benchmark.contenders()) {
      int place = benchmark.contenders().indexOf(contender);
      rows.number(contender.label(), row -> objective(row.outcomes().get(place)));
      rows.extras(true)
          .number("TIME", row -> Figures.seconds(row.outcomes().get(place).solveTime()))
          .extras(false);
    }
    rows.print(Screen.OUT);
    benchmark.rows().stream()
        .filter(row -> row.note() != null)
        .forEach(row -> Screen.OUT.line(Ids.shorten(row.jobId()), " is undecided. ", row.note()));
    Screen.OUT.line();
    new TerminalTable<>(benchmark.contenders())
        .text("CONTENDER", Benchmark.Contender::label)
        .number("WINS", Benchmark.Contender::wins)
        .number("TIES", Benchmark.Contender::ties)
        .number("LOSSES", Benchmark.Contender::losses)
        .number("FROM BEST", one -> Figures.gap(one.meanDistance()))
        .number("TIME", one -> Figures.seconds(one.totalTime()))
        .extras(true)
        .number("FASTEST OF THE BEST", Benchmark.Contender::fastest)
        .number("OPTIMAL", Benchmark.Contender::optimal)
        .number("FAILED", Benchmark.Contender::failed)
        .print(Screen.OUT);
  }

  private static Object objective(Benchmark.Outcome outcome) {
    if (outcome.objective() == null) {
      return Objects.toString(outcome.termination(), outcome.state().toString());
    }
    String value = Figures.number(outcome.objective());
    return "win".equals(outcome.verdict()) ? Style.GOOD.of("*" + value) : value;
  }
}
