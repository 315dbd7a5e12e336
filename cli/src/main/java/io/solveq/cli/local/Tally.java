package io.solveq.cli.local;

import io.solveq.common.Event;
import io.solveq.common.Job;
import io.solveq.common.JobState;
import io.solveq.common.Options;
import io.solveq.common.Solution;
import io.solveq.common.internal.Gaps;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Report;
import io.solveq.intake.internal.ValidRequest;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a solver's reports into the events and the job that a service would show. */
final class Tally {
  private final ValidRequest request;
  private final Options options;
  private final Consumer<Event> events;
  private final Instant createdAt = Instant.now();
  private Report.@Nullable StageBegan stage;
  private Report.@Nullable Found best;
  private @Nullable Double objective;
  private @Nullable Double bound;
  private int solutions;
  private long seq;

  Tally(ValidRequest request, SolveOptions options, Consumer<Event> events) {
    this.request = request;
    this.options = Json.MAPPER.convertValue(options, Options.class);
    this.events = events;
    emit("started", 0);
  }

  synchronized void add(Report report) {
    if (report instanceof Report.StageBegan began) {
      stage = began;
      if (!began.done().isEmpty()) {
        objective = null;
        bound = null;
        emit("stage", began.time());
      }
    } else if (report instanceof Report.Found found) {
      best = found;
      // The best solution may come a second time, with its duals.
      if (objective == null || objective != found.answer().objective()) {
        objective = found.answer().objective();
        solutions++;
        emit("solution", found.time());
      }
    } else if (report instanceof Report.Bound better) {
      bound = better.bound();
      emit("bound", better.time());
    }
  }

  synchronized Optional<Answer> answer() {
    return Optional.ofNullable(best).map(Report.Found::answer);
  }

  synchronized @Nullable Solution solution() {
    if (best == null) {
      return null;
    }
    Answer answer = best.answer();
    return new Solution(
        solutions,
        stageNumber(),
        best.time(),
        answer.objective(),
        bound,
        Gaps.relative(objective, bound),
        answer.solution(),
        answer.objectives(),
        answer.expressions(),
        answer.violations(),
        answer.check(),
        true);
  }

  synchronized Job job(Report.Finished end) {
    JobState state =
        switch (end.termination()) {
          case ERROR -> JobState.FAILED;
          case CANCELED -> JobState.CANCELED;
          default -> JobState.SUCCEEDED;
        };
    ValidRequest.Filing filing = request.filing();
    Double shown = objective != null ? objective : answer().map(Answer::objective).orElse(null);
    return new Job(
        UUID.randomUUID(),
        filing.name(),
        request.model().name(),
        request.model().version(),
        request.variant(),
        request.parameters(),
        options,
        request.changes(),
        filing.labels(),
        filing.priority(),
        filing.pool(),
        state,
        null,
        state == JobState.CANCELED,
        end.termination(),
        stageNumber(),
        stage == null ? null : stage.objective(),
        stage == null ? null : stage.sense(),
        shown,
        bound,
        Gaps.relative(objective, bound),
        Gaps.absolute(objective, bound),
        solutions,
        best != null,
        stage == null ? null : stage.solver(),
        stage == null ? null : stage.solverVersion(),
        end.time(),
        List.of(),
        end.error(),
        Stream.concat(request.warnings().stream(), end.warnings().stream()).distinct().toList(),
        "",
        null,
        null,
        createdAt,
        createdAt,
        Instant.now());
  }

  private int stageNumber() {
    return stage == null ? 1 : stage.done().size() + 1;
  }

  private void emit(String type, double time) {
    Double gap = Gaps.relative(objective, bound);
    events.accept(
        new Event(
            ++seq,
            type,
            Instant.now(),
            1,
            time,
            stageNumber(),
            objective,
            bound,
            gap,
            null,
            null,
            null));
  }
}
