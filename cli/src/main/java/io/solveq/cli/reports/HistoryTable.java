package io.solveq.cli.reports;

import io.solveq.cli.remote.Ids;
import io.solveq.cli.terminal.Figures;
import io.solveq.cli.terminal.Screen;
import io.solveq.cli.terminal.TerminalTable;
import io.solveq.cli.terminal.TerminalTable.Column;
import io.solveq.common.Job;
import java.util.List;

/** Jobs, one to a line. */
public final class HistoryTable {
  private HistoryTable() {}

  public static void print(List<Job> jobs) {
    TerminalTable table =
        new TerminalTable(
            Column.word("ID"),
            Column.text("MODEL"),
            Column.word("RESULT"),
            Column.number("OBJECTIVE"),
            Column.number("GAP").asExtra(),
            Column.number("TIME").asExtra(),
            Column.text("NAME").asExtra(),
            Column.number("CREATED").asExtra());
    for (Job job : jobs) {
      table.row(
          Ids.shorten(job.id()),
          job.model() + "/" + job.variant(),
          JobReport.outcome(job),
          Figures.number(job.objective()),
          Figures.gap(job.relativeGap()),
          job.startedAt() == null ? null : Figures.seconds(job.solveTime()),
          job.name(),
          Figures.ago(job.createdAt()));
    }
    table.print(Screen.OUT);
  }
}
