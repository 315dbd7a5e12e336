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
import io.solveq.cli.terminal.StyledText;
import io.solveq.cli.terminal.TerminalTable;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import io.solveq.client.internal.Wire;
import io.solveq.common.JobState;
import io.solveq.common.Study;
import io.solveq.common.StudyKind;
import io.solveq.common.StudyResult;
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
    new TerminalTable<>(Listing.items(page, Study.class))
        .word("ID", study -> Ids.shorten(study.id()))
        .word("KIND", Study::kind)
        .text("MODEL", Study::model)
        .word("STATE", Study::state)
        .number("JOBS", study -> study.jobs().ended() + "/" + study.jobs().total())
        .extras(true)
        .text("NAME", Study::name)
        .number("CREATED", study -> Figures.ago(study.createdAt()))
        .print(Screen.OUT);
  }

  private static void print(Study study) {
    StyledText title = Style.STRONG.of(study.kind() + " study " + Ids.shorten(study.id()));
    Screen.OUT.line(title, " of ", study.model(), ", ", study.state(), ": ", progress(study));
    if (study.benchmark() != null) {
      Screen.OUT.line();
      BenchmarkReport.print(study.benchmark());
    } else if (!study.results().isEmpty()) {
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

  private static TerminalTable<StudyResult> results(Study study) {
    boolean front = study.kind() == StudyKind.PARETO;
    List<String> objectives =
        front
            ? study.objectives().stream().map(Study.Objective::name).toList()
            : study.results().stream()
                .flatMap(row -> row.objectives().keySet().stream())
                .distinct()
                .toList();
    TerminalTable<StudyResult> table = new TerminalTable<>(study.results());
    table.word("JOB", row -> Ids.shorten(row.jobId()));
    if (!front) {
      table.text("CASE", StudyResult::label);
      table.word("RESULT", r -> JobReport.outcome(r.state(), r.termination(), r.objective()));
    }
    for (String name : objectives) {
      table.number(
          name.toUpperCase(Locale.ROOT), row -> Figures.number(row.objectives().get(name)));
    }
    return table
        .extras(true)
        .number("GAP", row -> Figures.gap(row.relativeGap()))
        .word("PROOF", row -> Objects.toString(row.proof(), ""))
        .number("TIME", row -> Figures.seconds(row.solveTime()));
  }

  private static String progress(Study study) {
    String jobs =
        study.jobs().ended() + " of " + Figures.count(study.jobs().total(), "job") + " ended";
    Study.Best best = study.best();
    if (best == null || best.objective() == null) {
      return jobs;
    }
    String gap = Figures.gap(best.relativeGap());
    return jobs + ", best " + Figures.number(best.objective()) + ", gap " + gap;
  }

  private static void sayDetached(String id) {
    Screen.ERR.line("Detached. The study goes on.");
    Screen.ERR.line("  solveq study show ", id, " --wait   to return to it");
    Screen.ERR.line("  solveq study cancel ", id, "        to stop it");
  }
}
