package io.solveq.cli.reports;

import static java.util.Objects.requireNonNullElse;

import io.solveq.cli.remote.Ids;
import io.solveq.cli.terminal.Figures;
import io.solveq.cli.terminal.Screen;
import io.solveq.cli.terminal.Style;
import io.solveq.cli.terminal.StyledText;
import io.solveq.cli.terminal.TerminalTable;
import io.solveq.common.Attempt;
import io.solveq.common.Explanation;
import io.solveq.common.Job;
import io.solveq.common.JobState;
import io.solveq.common.Proof;
import io.solveq.common.Termination;
import io.solveq.common.Violation;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Jobs, written out for people. */
public final class JobReport {
  private static final int LINES_ON_A_TERMINAL = 30;

  private JobReport() {}

  /** Why it ended, or else its state. */
  public static StyledText outcome(
      JobState state, @Nullable Termination why, @Nullable Double objective) {
    String word = String.valueOf(state == JobState.SUCCEEDED && why != null ? why : state);
    return switch (state) {
      case QUEUED, RUNNING -> Style.BUSY.of(word);
      case FAILED -> Style.BAD.of(word);
      case CANCELED -> Style.DOUBTFUL.of(word);
      case SUCCEEDED -> (objective == null ? Style.DOUBTFUL : Style.GOOD).of(word);
    };
  }

  private static StyledText outcome(Job job) {
    return outcome(job.state(), job.termination(), job.objective());
  }

  public static void history(List<Job> jobs) {
    new TerminalTable<>(jobs)
        .word("ID", job -> Ids.shorten(job.id()))
        .text("MODEL", job -> job.model() + "/" + job.variant())
        .word("RESULT", JobReport::outcome)
        .number("OBJECTIVE", job -> Figures.number(job.objective()))
        .extras(true)
        .number("GAP", job -> Figures.gap(job.relativeGap()))
        .number("TIME", job -> job.startedAt() == null ? null : Figures.seconds(job.solveTime()))
        .text("NAME", Job::name)
        .number("CREATED", job -> Figures.ago(job.createdAt()))
        .print(Screen.OUT);
  }

  /** The id, name, labels and origin of a job in a service's history. */
  public static void identity(Job job) {
    field("job", job.id());
    field("name", job.name());
    field("labels", job.labels().isEmpty() ? null : labels(job));
    field("rerun of", job.parentId());
    field("study", job.studyId());
  }

  public static void result(Job job) {
    field("model", job.model() + ", variant " + job.variant());
    Screen.OUT.line(label("result"), outcome(job), note(job));
    field("error", job.error());
    if (job.objective() != null) {
      String goal = " (" + job.sense() + " " + requireNonNullElse(job.objectiveName(), "it") + ")";
      Screen.OUT.line(label("objective"), Style.STRONG.of(Figures.number(job.objective())), goal);
    }
    if (job.bound() != null) {
      String gap = job.relativeGap() == null ? "" : ", gap " + Figures.gap(job.relativeGap());
      field("bound", Figures.number(job.bound()) + gap);
    }
    if (job.proof() != null) {
      field("proof", meaning(job.proof()) + "\n" + requireNonNullElse(job.proofDetail(), ""));
    }
    if (job.solver() != null) {
      String found =
          Figures.count(job.solutionCount(), job.verified() ? "checked solution" : "solution");
      field("solver", job.solver() + ", " + found + " in " + Figures.seconds(job.solveTime()));
    }
    if (job.foundBy() != null && !job.foundBy().equals(job.solver())) {
      field("found by", job.foundBy());
    }
    if (job.boundBy() != null
        && !job.boundBy().equals(job.solver())
        && job.proof() != Proof.CERTIFIED) {
      field("bound by", job.boundBy());
    }
    if (job.attempts().size() > 1) {
      job.attempts().forEach(JobReport::attempt);
    }
    job.warnings().forEach(warning -> field("warning", warning));
  }

  /** All of it in a pipe. On a terminal the start, if there is a way to see all. */
  public static void solutionText(String text, @Nullable String howToSeeAll) {
    long more = text.lines().count() - LINES_ON_A_TERMINAL;
    Screen.OUT.line();
    if (howToSeeAll != null && Screen.OUT.isTerminal() && more > 1) {
      Screen.OUT.block(text.lines().limit(LINES_ON_A_TERMINAL).collect(Collectors.joining("\n")));
      Screen.OUT.line(Style.FAINT.of("… " + more + " more lines: " + howToSeeAll));
    } else {
      Screen.OUT.block(text);
    }
  }

  public static void explanation(Explanation explanation) {
    Screen.OUT.line(heading(explanation));
    explanation.conflict().forEach(JobReport::member);
    explanation.unbounded().forEach(JobReport::member);
  }

  static String heading(Explanation explanation) {
    if (!explanation.conflict().isEmpty()) {
      return "These cannot all hold. "
          + (explanation.minimal()
              ? "Without any one of them, the rest can:"
              : "Time ran out before the list was as short as it can be:");
    }
    return explanation.unbounded().isEmpty()
        ? "The search found no cause that it can list."
        : "The objective improves without end as these variables run away:";
  }

  public static void violations(List<Violation> violations) {
    if (!violations.isEmpty()) {
      Screen.OUT.line();
      new TerminalTable<>(violations)
          .text("BROKEN", Violation::name)
          .number("BY", violation -> Figures.number(violation.amount()))
          .text("CONSTRAINT", Violation::text)
          .print(Screen.OUT);
    }
  }

  private static String meaning(Proof proof) {
    return switch (proof) {
      case CERTIFIED -> "certified: Solveq checked the proof itself";
      case CONFIRMED -> "confirmed: a second solver reached the same";
      case CLAIMED -> "claimed: one solver's word";
    };
  }

  private static void member(Explanation.Member member) {
    Screen.OUT.line("  ", Style.STRONG.of(member.name()), "  ", member.text());
  }

  private static String note(Job job) {
    if (job.state().hasEnded()) {
      return job.objective() == null ? ", with no solution" : "";
    }
    if (job.cancelRequested()) {
      return ", asked to stop";
    }
    return job.waitingReason() == null ? "" : ": " + job.waitingReason();
  }

  private static void attempt(Attempt attempt) {
    String outcome = requireNonNullElse(attempt.outcome(), "running");
    String detail = attempt.detail() == null ? "" : ": " + attempt.detail();
    field("attempt " + attempt.number(), attempt.worker() + ", " + outcome + detail);
  }

  private static String labels(Job job) {
    return job.labels().entrySet().stream()
        .map(label -> label.getKey() + "=" + label.getValue())
        .collect(Collectors.joining(", "));
  }

  /** Further lines are indented, so that no value can pass itself off as another field. */
  private static void field(String name, @Nullable Object value) {
    if (value != null) {
      Iterator<String> lines = value.toString().lines().iterator();
      for (String shown = name; lines.hasNext(); shown = "") {
        Screen.OUT.line(label(shown), lines.next());
      }
    }
  }

  private static StyledText label(String name) {
    return Style.FAINT.of("%-10s ".formatted(name));
  }
}
