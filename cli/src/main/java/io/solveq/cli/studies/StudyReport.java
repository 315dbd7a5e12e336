package io.solveq.cli.studies;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.JsonFlag;
import io.solveq.cli.outcome.OnInterrupt;
import io.solveq.cli.remote.Ids;
import io.solveq.cli.remote.Listing;
import io.solveq.cli.reports.JobReport;
import io.solveq.cli.terminal.Figures;
import io.solveq.cli.terminal.Screen;
import io.solveq.cli.terminal.Style;
import io.solveq.cli.terminal.TerminalTable;
import io.solveq.cli.terminal.TerminalTable.Column;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import io.solveq.client.internal.Wire;
import io.solveq.common.JobState;
import io.solveq.common.Study;
import io.solveq.common.StudyKind;
import io.solveq.common.StudyResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Studies, written out for people. */
final class StudyReport {
  private StudyReport() {}

  /** Shows progress, and returns the study once it has ended. Ctrl-C leaves it running. */
  static JsonNode follow(HttpTransport service, JsonNode start) {
    JsonNode answer = start;
    Study study = Wire.convert(answer, Study.class);
    String id = Ids.shorten(study.id());
    OnInterrupt detach = new OnInterrupt(() -> sayDetached(id));
    try (detach) {
      String shown = "";
      while (!study.state().hasEnded()) {
        String progress = "Study " + id + ": " + progress(study);
        if (Screen.ERR.redraws()) {
          Screen.ERR.live(List.of(Style.BUSY.of(progress)));
        } else if (!progress.equals(shown)) {
          Screen.ERR.line(progress);
        }
        shown = progress;
        answer = service.json(ServiceCall.get("studies", study.id()).query("wait", 1));
        study = Wire.convert(answer, Study.class);
      }
    } finally {
      Screen.ERR.clearLive();
    }
    return answer;
  }

  /** Returns the exit status. */
  static int print(JsonNode answer, JsonFlag json) {
    Study study = Wire.convert(answer, Study.class);
    json.print(answer, () -> print(study));
    if (study.state() == JobState.FAILED) {
      return Exit.FAILED;
    }
    boolean solved = study.results().stream().anyMatch(row -> row.objective() != null);
    return solved || !study.state().hasEnded() ? Exit.DONE : Exit.NO_SOLUTION;
  }

  static void list(JsonNode page) {
    TerminalTable table =
        new TerminalTable(
            Column.word("ID"),
            Column.word("KIND"),
            Column.text("MODEL"),
            Column.word("STATE"),
            Column.number("JOBS"),
            Column.text("NAME").asExtra(),
            Column.number("CREATED").asExtra());
    for (Study study : Listing.items(page, Study.class)) {
      String jobs = study.jobs().ended() + "/" + study.jobs().total();
      table.row(
          Ids.shorten(study.id()),
          study.kind(),
          study.model(),
          study.state(),
          jobs,
          study.name(),
          Figures.ago(study.createdAt()));
    }
    table.print(Screen.OUT);
  }

  private static void print(Study study) {
    Screen.OUT.line(
        Style.STRONG.of(study.kind() + " study " + Ids.shorten(study.id())),
        " of ",
        study.model(),
        ", ",
        study.state(),
        ": ",
        progress(study));
    if (!study.results().isEmpty()) {
      Screen.OUT.line();
      results(study).print(Screen.OUT);
    }
    if (study.complete() != null && study.state().hasEnded()) {
      String points = Figures.count(study.results().size(), "point");
      Screen.OUT.line(
          points, study.complete() ? ": the whole front." : ". The front may have more.");
    }
    study.results().stream()
        .filter(row -> row.error() != null)
        .forEach(row -> Screen.OUT.line(Ids.shorten(row.jobId()), " failed: ", row.error()));
    study.warnings().forEach(warning -> Screen.OUT.line("warning: ", warning));
    if (study.error() != null) {
      Screen.OUT.line(Style.BAD.of("error: "), study.error());
    }
  }

  private static TerminalTable results(Study study) {
    boolean front = study.kind() == StudyKind.PARETO;
    List<String> objectives =
        front
            ? study.objectives().stream().map(Study.Objective::name).toList()
            : study.results().stream()
                .flatMap(row -> row.objectives().keySet().stream())
                .distinct()
                .toList();
    List<Column> columns = new ArrayList<>(List.of(Column.word("JOB")));
    if (!front) {
      columns.addAll(List.of(Column.text("CASE"), Column.word("RESULT")));
    }
    objectives.forEach(name -> columns.add(Column.number(name.toUpperCase(Locale.ROOT))));
    columns.addAll(
        List.of(
            Column.number("GAP").asExtra(),
            Column.word("PROOF").asExtra(),
            Column.number("TIME").asExtra()));
    TerminalTable table = new TerminalTable(columns);
    for (StudyResult result : study.results()) {
      List<Object> row = new ArrayList<>(List.of(Ids.shorten(result.jobId())));
      if (!front) {
        row.addAll(
            List.of(
                result.label(),
                JobReport.outcome(result.state(), result.termination(), result.objective())));
      }
      objectives.forEach(name -> row.add(Figures.number(result.objectives().get(name))));
      row.addAll(
          List.of(
              Figures.gap(result.relativeGap()),
              Objects.toString(result.proof(), ""),
              Figures.seconds(result.solveTime())));
      table.row(row.toArray());
    }
    return table;
  }

  private static String progress(Study study) {
    String jobs =
        study.jobs().ended() + " of " + Figures.count(study.jobs().total(), "job") + " ended";
    Study.Best best = study.best();
    return best == null || best.objective() == null
        ? jobs
        : jobs
            + ", best "
            + Figures.number(best.objective())
            + ", gap "
            + Figures.gap(best.relativeGap());
  }

  private static void sayDetached(String id) {
    Screen.ERR.line("Detached. The study goes on.");
    Screen.ERR.line("  solveq study show ", id, " --wait   to return to it");
    Screen.ERR.line("  solveq study cancel ", id, "        to stop it");
  }
}
