package io.solveq.cli.local;

import io.solveq.common.Event;
import io.solveq.common.Job;
import io.solveq.common.JobState;
import io.solveq.common.Options;
import io.solveq.common.Proof;
import io.solveq.common.Solution;
import io.solveq.common.internal.Gaps;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.attempts.UncheckedBound;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Evidence;
import io.solveq.common.internal.pipe.Finder;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.Report;
import io.solveq.intake.internal.ValidRequest;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the reports of a job's attempts into the events and the job that a service would show. */
final class LocalJob {
  private final ValidRequest request;
  private final Options options;
  private final Consumer<Event> events;
  private final Instant createdAt = Instant.now();
  private Report.@Nullable StageBegan stage;
  private Report.@Nullable Found best;
  private double timeBefore;
  private int attempt = 1;
  private @Nullable Double objective;
  private @Nullable Double bound;
  private @Nullable Finder solver;
  private @Nullable String foundBy;
  private @Nullable String boundBy;
  private int solutions;
  private long seq;

  LocalJob(ValidRequest request, SolveOptions options, Consumer<Event> events) {
    this.request = request;
    this.options = Json.MAPPER.convertValue(options, Options.class);
    this.events = events;
    emit("started", 0, null);
  }

  void add(Report report) {
    if (report instanceof Report.StageBegan began) {
      // It also comes when another solver or another attempt takes the same stage over.
      boolean isNext = began.done().size() >= stageNumber();
      stage = began;
      if (isNext) {
        objective = null;
        bound = null;
        foundBy = null;
        boundBy = null;
        emit("stage", began.time(), null);
      }
      if (objective == null) {
        solver = new Finder(began.solver(), began.solver(), began.solverVersion());
      }
    } else if (report instanceof Report.Found found) {
      found(found);
    } else if (report instanceof Report.BoundWithdrawn withdrawn) {
      bound = null;
      boundBy = null;
      emit("bound_withdrawn", withdrawn.time(), withdrawn.detail());
    } else if (report instanceof Report.Bound proved
        && (bound == null || prefers(bound, proved.bound()))) {
      bound = proved.bound();
      boundBy = proved.by();
      emit("bound", proved.time(), null);
    }
  }

  /** The best solution may come a second time: with its duals, or as a later attempt's start. */
  private void found(Report.Found found) {
    Answer answer = found.answer();
    if (objective == null || prefers(answer.objective(), objective)) {
      best = new Report.Found(timeBefore + found.time(), answer, found.by());
      objective = answer.objective();
      foundBy = found.by().name();
      solver = found.by().solver() == null ? solver : found.by();
      solutions++;
      emit("solution", found.time(), null);
    } else if (answer.duals() != null) {
      best = new Report.Found(timeBefore + found.time(), answer, found.by());
    }
  }

  private boolean prefers(double value, double other) {
    return stage != null && stage.sense().prefers(value, other);
  }

  /** Ends an attempt that lasted so many seconds, and starts the next. */
  void crashed(double seconds, String how) {
    emit("requeued", seconds, how);
    timeBefore += seconds;
    attempt++;
    emit("started", 0, null);
  }

  boolean hasReachedSolver() {
    return stage != null;
  }

  /** The command that goes on from wherever the job stands. */
  Command.Solve resumption(JobSpec spec, List<String> crashedSolvers) {
    return new Command.Solve(
        spec,
        spec.options().timeLimit() - timeBefore,
        stage == null ? List.of() : stage.done(),
        best == null ? request.hint() : best.answer().values(),
        best == null,
        bound,
        List.copyOf(crashedSolvers));
  }

  Optional<Answer> answer() {
    return Optional.ofNullable(best).map(Report.Found::answer);
  }

  @Nullable Solution solution() {
    Double gap = Gaps.relative(objective, bound);
    return best == null
        ? null
        : best.answer().shown(solutions, stageNumber(), best.time(), bound, gap);
  }

  Job job(Report.Finished end) {
    JobState state =
        switch (end.termination()) {
          case ERROR -> JobState.FAILED;
          case CANCELED -> JobState.CANCELED;
          default -> JobState.SUCCEEDED;
        };
    ValidRequest.Metadata metadata = request.metadata();
    Double shown = objective != null ? objective : answer().map(Answer::objective).orElse(null);
    Evidence evidence =
        end.evidence() == null && bound != null
            ? new Evidence(Proof.CLAIMED, UncheckedBound.reason(end.termination()))
            : end.evidence();
    return new Job(
        UUID.randomUUID(),
        metadata.name(),
        request.model().name(),
        request.model().version(),
        request.model().digest(),
        request.variant(),
        request.parameters(),
        options,
        request.changes(),
        request.instance().encoding(),
        metadata.labels(),
        metadata.priority(),
        metadata.pool(),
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
        evidence == null ? null : evidence.proof(),
        evidence == null ? null : evidence.detail(),
        solver == null ? null : solver.solver(),
        solver == null ? null : solver.solverVersion(),
        foundBy,
        boundBy,
        timeBefore + end.time(),
        List.of(),
        end.error(),
        Stream.concat(request.instance().warnings().stream(), end.warnings().stream())
            .distinct()
            .toList(),
        "",
        null,
        null,
        createdAt,
        createdAt,
        Instant.now(),
        request.instance().files().stream().map(file -> file.name()).toList());
  }

  private int stageNumber() {
    return stage == null ? 1 : stage.done().size() + 1;
  }

  private void emit(String type, double time, @Nullable String detail) {
    Double gap = Gaps.relative(objective, bound);
    events.accept(
        new Event(
            ++seq,
            type,
            Instant.now(),
            attempt,
            timeBefore + time,
            stageNumber(),
            objective,
            bound,
            gap,
            null,
            null,
            detail,
            foundBy,
            boundBy));
  }
}
