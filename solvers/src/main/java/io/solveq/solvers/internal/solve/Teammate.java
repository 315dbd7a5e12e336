package io.solveq.solvers.internal.solve;

import static java.util.Objects.requireNonNull;

import io.solveq.common.internal.Chores;
import io.solveq.solvers.internal.backend.Backend;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.choice.Choice;
import io.solveq.solvers.internal.members.MemberPool;
import io.solveq.solvers.internal.members.MemberSearch;
import io.solveq.solvers.internal.team.Contribution;
import io.solveq.solvers.internal.team.TeamPlace;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** One member of a team: its place, its checked run and its process. */
final class Teammate {
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(Chores.daemons("member"));

  final Contribution contribution;
  final CheckedRun run;
  final Run.Care care;
  private final MemberSearch process;
  private @Nullable CompletableFuture<Outcome> search;

  Teammate(
      StageContext stage, Backend backend, TeamPlace place, CheckedRun.Role role, Run.Care care) {
    MemberPool pool = stage.solvers().members().orElseThrow();
    Choice choice = Choice.inMember(pool, backend, stage.program(), stage.objective());
    this.contribution = new Contribution(place);
    this.run = new CheckedRun(stage, choice, role, place);
    this.care = care;
    this.process = (MemberSearch) choice.search();
  }

  TeamPlace place() {
    return contribution.place();
  }

  boolean hasStarted() {
    return search != null;
  }

  /** Starts or resumes it. {@code atEnd} is run when its search has ended. */
  void play(Runnable atEnd) {
    process.pause(false);
    if (search == null) {
      search = CompletableFuture.supplyAsync(() -> run.search(care), THREADS);
      search.whenComplete((outcome, failure) -> atEnd.run());
    }
  }

  /** Until then its process is starting, which says nothing of its worth. */
  boolean isWorking() {
    return process.isWorking();
  }

  void pause() {
    process.pause(true);
  }

  boolean hasStalled() {
    return run.hasStalledAfter(contribution.fruitless());
  }

  boolean hasEnded() {
    return search != null && search.isDone();
  }

  /** Waits for its end, which is near once it has been stopped. */
  Outcome outcome() {
    return requireNonNull(search).join();
  }

  long residentBytes() {
    return process.residentBytes();
  }

  /** Stops it without waiting. If it obeys quickly, its process is kept for the next team. */
  void dismiss() {
    process.dismiss();
    run.stop();
  }

  /** Ends it at once, where a stop would let it finish its step. */
  void kill() {
    run.stop();
    process.kill();
  }
}
