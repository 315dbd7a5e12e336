package io.solveq.e2e.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.cli.stack.Processes;
import io.solveq.common.Attempt;
import io.solveq.common.Job;
import io.solveq.common.JobState;
import io.solveq.common.Solution;
import io.solveq.common.Termination;
import io.solveq.e2e.support.Endless;
import io.solveq.e2e.support.PlantedSplit;
import io.solveq.e2e.support.Timed;
import io.solveq.e2e.testmodels.climb.Climb;
import io.solveq.e2e.testmodels.climb.Climb.Then;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class UnrulySolverTest extends BreakableStack {
  @Test
  void aJobThatKeepsKillingItsSolverFailsAfterThreeAttemptsAndHarmsNoOther() {
    Job bystander = withSolution(Climb.endless());
    Job job = soundEnd(http.submit(Climb.request(4, 0.6, Then.CRASH)).id());
    assertThat(job.state()).isEqualTo(JobState.FAILED);
    assertThat(job.attempts())
        .extracting(Attempt::outcome)
        .containsExactly("crashed", "crashed", "crashed");
    assertThat(job.error()).contains("3 times", "SIGSEGV");
    assertThat(
            http.get("/v1/jobs/" + job.id() + "/solution")
                .expect(200)
                .as(Solution.class)
                .objective())
        .isGreaterThanOrEqualTo(2);
    assertThat(cancel(bystander.id()).attempts()).hasSize(1);
  }

  @Test
  void afterACrashAutoGoesOnWithAnotherSolverFromTheBestSolution() {
    Job before = withSolution(Endless.alone());
    workerOf(before).children().forEach(ProcessHandle::destroyForcibly);
    http.awaitJob(before.id(), job -> job.state().hasEnded() || logOf(job).contains("took over"));
    Job job = cancel(before.id());

    assertThat(job.attempts()).extracting(Attempt::outcome).containsExactly("crashed", "finished");
    assertThat(job.objective()).isLessThanOrEqualTo(before.objective());
    assertThat(logOf(job)).contains("took over from " + before.solver() + ", because it crashed");
  }

  @Test
  void membersOfATeamThatAreKilledCostTheJobNoAttempt() {
    Job before = withSolution(PlantedSplit.endless());
    http.awaitJob(before.id(), job -> logOf(job).contains("[highs:lean] "));
    workerOf(before).children().stream()
        .filter(
            child ->
                child.parent().filter(parent -> parent.pid() != workerOf(before).pid()).isPresent())
        .forEach(ProcessHandle::destroyForcibly);
    http.awaitJob(before.id(), job -> logOf(job).matches("(?s).*left the team.*joins the team.*"));
    Job job = cancel(before.id());

    assertThat(job.attempts()).extracting(Attempt::outcome).containsExactly("finished");
    assertThat(job.warnings())
        .anyMatch(
            warning ->
                warning.contains("highs:lean left the team, because its process was killed"));
  }

  private String logOf(Job job) {
    return http.get("/v1/jobs/" + job.id() + "/log").expect(200).text();
  }

  @Test
  @Timed
  void aSolverThatHangsOrOutgrowsItsMemoryEndsAtThatLimitWithItsBest() {
    UUID hanging = http.submit(withOption(Climb.request(3, 0.2, Then.HANG), "time_limit", 1)).id();
    UUID growing =
        http.submit(withOption(Climb.request(3, 0.2, Then.GROW), "memory_limit_mb", 600)).id();
    assertThat(soundEnd(hanging))
        .extracting(Job::state, Job::termination, Job::objective)
        .containsExactly(JobState.SUCCEEDED, Termination.TIME_LIMIT, 3.0);
    assertThat(soundEnd(growing))
        .extracting(Job::state, Job::termination, Job::objective)
        .containsExactly(JobState.SUCCEEDED, Termination.MEMORY_LIMIT, 3.0);
    assertThat(http.solve(Climb.request(3, 0.01)).objective()).isEqualTo(3);
  }

  @Test
  @Timed
  void aSolverProcessThatIsFrozenIsKilledAtTheTimeLimit() {
    Job before = withSolution(withOption(Climb.endless(), "time_limit", 2));
    List<ProcessHandle> solvers = workerOf(before).children();
    Processes.signal("STOP", solvers);
    assertThat(soundEnd(before.id()))
        .extracting(Job::termination, Job::objective)
        .containsExactly(Termination.TIME_LIMIT, 1.0);
    assertThat(solvers).isNotEmpty().noneMatch(ProcessHandle::isAlive);
  }
}
